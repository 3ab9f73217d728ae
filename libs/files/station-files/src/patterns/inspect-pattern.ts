import { STATION_RANGES, rotated } from '@doseg/act';
import { invalidInput } from '@doseg/fault';
import { MAX_PATTERN_FILE_BYTES } from '../limits';
import type { PatternUnit } from '../register';
import { atEqualSteps } from './azimuth-points';
import { parsePatternFile } from './pattern-file';
import { type Doubt, scaleShownBy } from './possible-scales';
import { type Pattern, type Scale, patternOf } from './scales';

export interface PatternOptions {
  /** The station's power, which tells whether the values may be radiated power. */
  readonly powerKw?: number;
  /** The answer to a doubt. As in a register, it yields to a file that shows its own unit. */
  readonly unit?: PatternUnit;
}

export type PatternInspection = { readonly pattern: Pattern; readonly scale: Scale } | { readonly doubt: Doubt };

/** A pattern file by itself, as the register's reader would read it, or the doubt that it leaves. */
export function inspectPattern(bytes: Uint8Array, fileName: string, options: PatternOptions = {}): PatternInspection {
  if (bytes.length > MAX_PATTERN_FILE_BYTES) {
    throw invalidInput(`${fileName}: it is larger than the limit of ${MAX_PATTERN_FILE_BYTES / 2 ** 20} MiB.`);
  }
  const file = parsePatternFile(bytes, fileName);
  const shown = file.stated ?? scaleShownBy(file, { kw: options.powerKw });
  const scale = typeof shown === 'object' ? shown.choices.find((unit) => unit === options.unit) : shown;
  if (scale === undefined) return { doubt: shown as Doubt };

  const { attenuationDb, powerKw } = patternOf(file.values, scale);
  const { min, max } = STATION_RANGES.attenuationDb;
  const at = attenuationDb.findIndex((db) => !(db >= min && db <= max));
  if (at >= 0) {
    throw invalidInput(
      `${fileName}: at ${file.azimuthsDeg[at]}°, ${file.values[at]} is outside the range of the pattern's unit.`,
    );
  }
  const even = atEqualSteps(file.azimuthsDeg, attenuationDb);
  return { pattern: { attenuationDb: rotated(even, (file.rotationDeg ?? 0) % 360), powerKw }, scale };
}
