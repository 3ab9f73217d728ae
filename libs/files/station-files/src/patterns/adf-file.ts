import { invalidInput } from '@doseg/fault';
import type { Point } from './azimuth-points';
import { type Line, pointsOn, unexpected } from './pattern-lines';
import type { Scale } from './scales';

const ITEM = /^([A-Z]{5}[A-Z\d]):[ \t]*,?([^!]*)/i;
const SCALES: Partial<Record<string, Scale>> = { DBR: 'gain', DBD: 'dbi', DBI: 'dbi', LIN: 'field' };

interface Cut {
  readonly plane: string;
  /** Such as V/V: the antenna's polarisation, and the one in which it was measured. */
  polarisations?: string;
  count?: Line;
  readonly lines: Line[];
}

/** TIA-804 and NSMA: lines of `ITEM:,value`, with the points of each cut after its items. */
export function parseAdf(lines: readonly Line[], fileName: string): { points: Point[]; stated?: Scale } {
  const cuts: Cut[] = [];
  let stated: Scale | undefined;
  for (const line of lines) {
    const [, item = '', written = ''] = ITEM.exec(line.text.toUpperCase()) ?? [];
    const [value, cut] = [written.replace(/[\s,]/g, ''), cuts.at(-1)];
    if (item === 'ENDFIL') break;
    if (item === 'PATCUT') cuts.push({ plane: value, lines: [] });
    // The unit of the antenna's gain comes first, and that of the pattern after a slash.
    else if (item === 'GUNITS' && value.includes('/')) {
      stated = SCALES[value.split('/')[1]] ?? unexpected(line, 'a pattern in DBR, DBD, DBI or LIN');
    } else if (cut && item === 'POLARI') cut.polarisations = value;
    else if (cut && item === 'NUPOIN') cut.count = line;
    else if (item === '') cut?.lines.push(line);
  }
  const horizontal = cuts
    .filter(({ plane, polarisations = '' }) => /^(H|AZ)$/.test(plane) && new Set(polarisations.split('/')).size === 1)
    .map((cut) => pointsOn(cut.lines, cut.count));
  if (horizontal.length === 0) throw invalidInput(`${fileName}: it has no co-polar horizontal cut, PATCUT H or AZ.`);
  if (new Set(horizontal.map((points) => JSON.stringify(points))).size > 1) {
    throw invalidInput(
      `${fileName}: it has ${horizontal.length} horizontal cuts. Keep the one for the station's frequency and polarisation.`,
    );
  }
  return { points: horizontal[0], stated };
}
