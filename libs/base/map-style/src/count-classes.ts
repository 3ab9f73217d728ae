import type { MapColour } from './palette';

/** The counts from `least` up to that of the next class. */
export interface CountClass {
  readonly least: number;
  readonly colour: MapColour;
}

/** How many programmes cover a cell: red for none, and through orange and cream to ever darker blues. */
export const PROGRAMME_CLASSES: readonly CountClass[] = [
  { least: 0, colour: 'lost' },
  { least: 1, colour: 'interfered' },
  { least: 2, colour: 'weak' },
  { least: 4, colour: 'kept' },
  { least: 8, colour: 'covered' },
  { least: 16, colour: 'gained' },
];

/** How many transmitters of one programme cover a cell. */
export const TRANSMITTER_CLASSES: readonly CountClass[] = [
  { least: 1, colour: 'kept' },
  { least: 2, colour: 'covered' },
];

/** The colour of each count up to `most`. */
export function countColours(classes: readonly CountClass[], most: number): (MapColour | undefined)[] {
  return Array.from({ length: most + 1 }, (_, count) => classes.findLast(({ least }) => count >= least)?.colour);
}

/** Such as "1", "2–3" or "16+". */
export function classLabel(classes: readonly CountClass[], index: number): string {
  const [{ least }, next] = [classes[index], classes.at(index + 1)];
  if (!next) return `${least}+`;
  return next.least === least + 1 ? String(least) : `${least}–${next.least - 1}`;
}
