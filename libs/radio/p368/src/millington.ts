// Millington's method for a path over several grounds: ITU-R P.368-10, Annex 2.

/** How one ground attenuates with distance. */
export interface AttenuationCurve {
  attenuationDb(distanceKm: number): number;
}

export interface Section {
  readonly lengthKm: number;
  readonly curve: AttenuationCurve;
}

/** What a mixed path adds to the lossless field. The spreading with distance is the same over any ground. */
export interface MixedAttenuation {
  /** Summed from the transmitter. */
  readonly forwardDb: number;
  /** Summed from the receiver. */
  readonly reverseDb: number;
  /** Their mean, which is the same whichever end transmits. */
  readonly meanDb: number;
}

/** `sections` run from the transmitter. */
export function millington(sections: readonly Section[]): MixedAttenuation {
  const forwardDb = oneWayDb(sections);
  const reverseDb = sections.length === 1 ? forwardDb : oneWayDb(sections.toReversed());
  return { forwardDb, reverseDb, meanDb: (forwardDb + reverseDb) / 2 };
}

/** E_1(D_1) + Σ (E_i(D_i) − E_i(D_(i−1))), with D_i the distance to the end of section i. */
function oneWayDb(sections: readonly Section[]): number {
  let sumDb = 0;
  let startKm = 0;
  for (const { lengthKm, curve } of sections) {
    sumDb += curve.attenuationDb(startKm + lengthKm) - (startKm > 0 ? curve.attenuationDb(startKm) : 0);
    startKm += lengthKm;
  }
  return sumDb;
}
