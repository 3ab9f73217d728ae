import { emrpKwOfCymomotiveForce } from '@doseg/act';
import { SYSTEMS } from '@doseg/grid';

/** Drops the noise of binary arithmetic, so that 1.1 W is 0.0011 kW in every runtime. */
export function tidy(value: number): number {
  return Number(value.toPrecision(12)) + 0;
}

export type Conversions = Readonly<Partial<Record<string, (value: number) => number>>>;

const same = (value: number): number => value;
const fromDecibels = (offsetDb: number) => (db: number) => tidy(10 ** ((db + offsetDb) / 10));

export const TO_HERTZ: Conversions = {
  mhz: (mhz) => Math.round(mhz * 1e6),
  khz: (khz) => Math.round(khz * 1e3),
  hz: Math.round,
};
export const TO_KILOWATTS: Conversions = {
  kw: same,
  w: (watts) => tidy(watts / 1000),
  dbw: fromDecibels(-30),
  dbm: fromDecibels(-60),
  dbk: fromDecibels(0),
  dbkw: fromDecibels(0),
};
const kilowattsOfVolts = (volts: number): number => (volts < 0 ? NaN : tidy(emrpKwOfCymomotiveForce(volts)));
export const FORCE_TO_KILOWATTS: Conversions = {
  v: kilowattsOfVolts,
  mvm: kilowattsOfVolts,
  kv: (kilovolts) => kilowattsOfVolts(kilovolts * 1000),
};
export const TO_METRES: Conversions = { m: same, ft: (feet) => tidy(feet * 0.3048) };
export const TO_DBUVM: Conversions = { dbuvm: same, dbuv: same, dbu: same, db: same };
export const TO_DEGREES: Conversions = { deg: same };

const GRID_NAMES = [
  ...['d96tm', 'd96', 'tm', '3794', 'd48gk', 'd48', 'gk', '3912', 'eov', 'htrs96tm'],
  ...SYSTEMS.flatMap(({ codes }) => codes.map((code) => `epsg${code}`)),
];
const RELATIVE_NAMES = ['db', 'rel', 'relative', 'field', 'percent', 'gain', 'dobitek', 'dbi', 'dbd', 'dbr'];
const DEGREE_NAMES = ['deg', 'degrees', 'st', 'stopinje', 'dd', 'dec', 'decimal', 'dms', 'wgs84', 'wgs', 'etrs89'];

/** The words that a heading may add to the name of each kind of column. */
export const QUALIFIERS = {
  text: [],
  frequency: Object.keys(TO_HERTZ),
  power: [...Object.keys(TO_KILOWATTS), 'max', 'maks', 'maximum', 'total', 'skupna'],
  force: Object.keys(FORCE_TO_KILOWATTS),
  length: Object.keys(TO_METRES),
  level: Object.keys(TO_DBUVM),
  angle: DEGREE_NAMES,
  coordinate: ['m', ...GRID_NAMES, ...DEGREE_NAMES],
  pattern: [...RELATIVE_NAMES, ...Object.keys(TO_KILOWATTS), 'erp', 'emrp'],
} satisfies Record<string, readonly string[]>;

export type Kind = keyof typeof QUALIFIERS;
