import { plainWords } from '@doseg/text';

const decibels = (offsetDb: number) => (value: number) => value + offsetDb;
const linear = (offsetDb: number) => (value: number) => 20 * Math.log10(value) + offsetDb;

interface LevelUnit {
  readonly label: string;
  /** A field strength; a level at the receiver's input, which needs an antenna factor; or a unit that is not read. */
  readonly kind: 'field' | 'input' | 'other';
  /** To dB(µV/m), or for an input to dBµV. */
  readonly convert: (value: number) => number;
}

const other = (label: string): LevelUnit => ({ label, kind: 'other', convert: () => NaN });

/** By their spelling in lower case, without marks. */
export const LEVEL_UNITS = {
  dbuvm: { label: 'dB(µV/m)', kind: 'field', convert: decibels(0) },
  // What broadcasters call dB(µV/m) for short.
  dbu: { label: 'dBu', kind: 'field', convert: decibels(0) },
  dbmvm: { label: 'dB(mV/m)', kind: 'field', convert: decibels(60) },
  uvm: { label: 'µV/m', kind: 'field', convert: linear(0) },
  mvm: { label: 'mV/m', kind: 'field', convert: linear(60) },
  vm: { label: 'V/m', kind: 'field', convert: linear(120) },
  dbuv: { label: 'dBµV', kind: 'input', convert: decibels(0) },
  // 1 mW into 50 Ω.
  dbm: { label: 'dBm at 50 Ω', kind: 'input', convert: decibels(90 + 10 * Math.log10(50)) },
  // Also what is left of dBµV/m where a code page has lost the µ.
  dbvm: other('dB(V/m)'),
  dbuam: other('dB(µA/m)'),
  dbmv: other('dBmV'),
  dbv: other('dBV'),
  dbw: other('dBW'),
  dbf: other('dBf'),
  dbfs: other('dBFS'),
  mv: other('mV'),
  uv: other('µV'),
} as const satisfies Record<string, LevelUnit>;

export type LevelUnitName = keyof typeof LEVEL_UNITS;

const LONGEST_UNIT_WORDS = 4;
const MAX_LENGTH = 100;
/** "Višina v m" is in metres, and "?V/m" has lost its prefix. */
const VOLTS_A_METRE = /(^|[\s([_])v ?\/ ?m|_vm$/i;

/** The unit that a heading or a cell names, and its other words. */
export function splitLevelUnit(text: string): { unit?: LevelUnitName; words: string[] } {
  const spaced = text
    .slice(0, MAX_LENGTH)
    .replace(/(?<=[a-z]{2})(?=d[Bb]|[A-Z][a-z])/g, ' ')
    .replace(/mi[ck]ro ?/gi, 'u')
    .replace(/(?<=dB)[\s(]*(re\.?|nad)?\s*1(?!\d)/i, ' ');
  const words = plainWords(spaced);
  for (let count = LONGEST_UNIT_WORDS; count > 0; count--) {
    for (let at = words.length - count; at >= 0; at--) {
      const unit = words.slice(at, at + count).join('');
      if (!Object.hasOwn(LEVEL_UNITS, unit) || (unit === 'vm' && !VOLTS_A_METRE.test(text))) continue;
      const rest = words.toSpliced(at, count);
      // "dB above 1 µV/m" is no linear unit.
      if (unit.startsWith('db') || !rest.includes('db')) return { unit: unit as LevelUnitName, words: rest };
    }
  }
  return { words };
}
