import { type Band, STATION_RANGES } from '@doseg/act';
import { plainKey } from '@doseg/text';
import { TO_HERTZ } from '../columns/units';
import { textOf } from '../sheet';
import { type WrittenNumber, readWithUnit } from './quantities';
import { type Filled, type RowReader, keywords } from './row-reader';

const { fmFrequencyMhz: FM, mfFrequencyKhz: MF } = STATION_RANGES;
const FM_SPAN = `${FM.min}–${FM.max} ${FM.unit}`;
const MF_SPAN = `${MF.min}–${MF.max} ${MF.unit}`;

const BANDS = keywords<Band>([
  ['fm', 'fm ukv vhf ii bandii'],
  ['mf', 'mf mw am sv mediumwave srednjival'],
]);

export function bandOf(hertz: number): Band | undefined {
  if (hertz >= FM.min * 1e6 && hertz <= FM.max * 1e6) return 'fm';
  return hertz >= MF.min * 1e3 && hertz <= MF.max * 1e3 ? 'mf' : undefined;
}

export function readFrequency(row: RowReader): { band: Band; frequencyHz: number } | undefined {
  row.require(['frequency'], 'frequency', 'frequency_mhz');
  const stated = row.keyword('band', BANDS, 'a band: write fm or mf');
  const frequencyHz = row.value('frequency', (filled) => readHertz(row, filled));
  const band = frequencyHz === undefined ? undefined : bandOf(frequencyHz);
  if (frequencyHz === undefined || band === undefined) return undefined;
  if (stated === undefined || stated === band) return { band, frequencyHz };
  row.fault(row.filled('band')[0].column, `the band is ${stated}, but the frequency is in the ${band} band.`);
  return undefined;
}

/** A bare 1089 is as likely 108.9 without its mark as a medium-wave station, unless the row shows which. */
export function mayBeMediumWave(row: RowReader): boolean {
  const saysSo = row.filled('band').some(({ cell }) => BANDS.get(plainKey(textOf(cell))) === 'mf');
  return saysSo || row.has('emrp') || row.has('cmf') || row.has('mast_height');
}

/** The bands are so narrow that only one unit, and one reading of a doubtful mark, can fall in them. */
export function frequencyOf(row: RowReader, { reading, unit }: WrittenNumber): number | undefined {
  const asWritten = TO_HERTZ[unit ?? 'mhz']?.(reading.value) ?? NaN;
  if (bandOf(asWritten) === 'fm') return asWritten;
  for (const value of [reading.value, reading.ifThousands ?? NaN]) {
    for (const tried of unit === undefined ? Object.keys(TO_HERTZ) : [unit]) {
      const hertz = TO_HERTZ[tried]?.(value) ?? NaN;
      const band = bandOf(hertz);
      if (band === 'fm' || (band === 'mf' && (unit === 'khz' || unit === 'hz' || mayBeMediumWave(row)))) return hertz;
    }
  }
  return undefined;
}

function readHertz(row: RowReader, filled: Filled): number | undefined {
  const written = readWithUnit(row, filled, TO_HERTZ);
  const hertz = written && frequencyOf(row, written);
  if (!written || hertz !== undefined) return hertz;
  const { reading, unit } = written;
  const mediumWave = unit === 'khz' || (unit === undefined && mayBeMediumWave(row));
  const span = unit === 'hz' ? `${FM_SPAN} and ${MF_SPAN}` : mediumWave ? MF_SPAN : FM_SPAN;
  let advice = '';
  if (!mediumWave && bandOf(reading.value * 1e3) === 'mf') {
    advice = ' For a medium-wave station, name the column frequency_khz.';
  } else if (mediumWave && bandOf(reading.value * 1e6) === 'fm') {
    advice = ' For an FM station, name the column frequency_mhz.';
  }
  row.fault(filled.column, `${textOf(filled.cell)} is outside ${span}.${advice}`);
  return undefined;
}
