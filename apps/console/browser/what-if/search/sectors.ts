import type { FittedAzimuthView } from '../../../src/what-if/views';

/** Neighbouring azimuths, clockwise, that one thing limits. */
export type Sector = readonly FittedAzimuthView[];

export function sectorsOf(azimuths: readonly FittedAzimuthView[]): Sector[] {
  const causeOf = ({ limit, binding }: FittedAzimuthView): string => `${limit} ${binding?.stationId ?? ''}`;
  const starts = [...azimuths.keys()].filter(
    (i) => causeOf(azimuths[i]) !== causeOf(azimuths.at(i - 1) ?? azimuths[i]),
  );
  if (starts.length === 0) return [azimuths];
  // The last one may run through north.
  const twice = [...azimuths, ...azimuths];
  return starts.map((start, i) => twice.slice(start, starts.at(i + 1) ?? azimuths.length + starts[0]));
}
