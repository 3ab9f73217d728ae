import { type FmStation, WANTED_TIME_PERCENT, fmProtections } from '@doseg/act';
import type { Source } from '@doseg/fm';
import type { Case } from '../case';

export function wantedSource({ wanted }: Case<FmStation>): Source {
  return { station: wanted, timePercent: WANTED_TIME_PERCENT, offsetDb: 0 };
}

/** One source for each test that an interferer must pass. Its level is then the nuisance field. */
export function nuisanceSources({ wanted, method }: Case<FmStation>, interferers: readonly FmStation[]): Source[] {
  return interferers.flatMap((station) =>
    fmProtections(wanted, station, method).map(({ timePercent, ratioDb }) => ({
      station,
      timePercent,
      offsetDb: ratioDb,
    })),
  );
}

export function spacingKhz(wanted: FmStation, interferer: FmStation): number {
  return (interferer.frequencyHz - wanted.frequencyHz) / 1000;
}
