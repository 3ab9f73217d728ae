const SPEED_OF_LIGHT_M_S = 299_792_458;
const VOLTS_AT_1_KW = 300;

/** The gain of a lossless monopole over a short one, by its height. Computed, not read from GE75's graph. */
const MONOPOLE_GAINS = [
  { wavelengths: 0, gainDb: 0 },
  { wavelengths: 0.1, gainDb: 0.06 },
  { wavelengths: 0.2, gainDb: 0.24 },
  { wavelengths: 0.25, gainDb: 0.39 },
  { wavelengths: 0.3, gainDb: 0.58 },
  { wavelengths: 0.4, gainDb: 1.15 },
  { wavelengths: 0.5, gainDb: 2.06 },
  { wavelengths: 0.6, gainDb: 3.23 },
  { wavelengths: 0.625, gainDb: 3.4 },
];

export const TALLEST_MAST_WAVELENGTHS = MONOPOLE_GAINS[MONOPOLE_GAINS.length - 1].wavelengths;

export function heightInWavelengths(heightM: number, frequencyHz: number): number {
  return (heightM * frequencyHz) / SPEED_OF_LIGHT_M_S;
}

/** An e.m.r.p. of 1 kW is a cymomotive force of 300 V, or 300 mV/m at 1 km. */
export function emrpKwOfCymomotiveForce(volts: number): number {
  return (volts / VOLTS_AT_1_KW) ** 2;
}

/** Linear between the tabulated heights. Undefined above them, where the gain along the ground collapses. */
export function monopoleGainDb(wavelengths: number): number | undefined {
  const next = MONOPOLE_GAINS.findIndex((point, i) => i > 0 && point.wavelengths >= wavelengths);
  if (next < 0) return undefined;
  const [low, high] = MONOPOLE_GAINS.slice(next - 1);
  const share = (wavelengths - low.wavelengths) / (high.wavelengths - low.wavelengths);
  return low.gainDb + share * (high.gainDb - low.gainDb);
}

/** Undefined for a mast that is too tall to have a tabulated gain. */
export function emrpKwOfTransmitter(powerKw: number, mastWavelengths: number): number | undefined {
  const gainDb = monopoleGainDb(mastWavelengths);
  return gainDb === undefined ? undefined : powerKw * 10 ** (gainDb / 10);
}
