import { plainKey } from '@doseg/text';
import { TO_HERTZ } from '../columns/units';
import { textOf } from '../sheet';
import { bandOf, frequencyOf, mayBeMediumWave } from './frequency';
import { numberWithUnit } from './quantities';
import { type Filled, type RowReader, shown } from './row-reader';

const OTHER_BAND = /^(t?dab(plus)?|dvb.{0,2}|dtt|tv|uhf|(band|vhf|pas)?(iii|iv|v|l)|lf|lw|dv|hf|sw|kv)$/;
const DAB_BLOCK = /^([5-9]|1[0-3])[A-FN]$/i;
/** In MHz: long wave, short wave, and Bands I, III, IV and V, and L. */
const BROADCASTING_MHZ = [
  [0.1485, 0.2835],
  [2.3, 26.1],
  [41, 74],
  [174, 240],
  [470, 862],
  [1452, 1492],
];

/** Whether a row is passed over as being of a band that Doseg does not cover: with a note if asked, or else a fault. */
export function isOfOtherBand(row: RowReader): boolean {
  const band = row.filled('band').find(({ cell }) => OTHER_BAND.test(plainKey(textOf(cell))));
  const filled = band ?? row.filled('frequency').find((each) => isOtherFrequency(row, each));
  if (!filled) return false;
  if (row.sheet.options.skipOtherBands) row.note('the band is neither FM nor medium wave, so the row is left out.');
  else {
    const cause = `${shown(filled.cell)} is outside 87.5–108 MHz and 526.5–1606.5 kHz. To leave out other bands, give --skip-other-bands.`;
    row.doubt(filled.column, '--skip-other-bands', cause);
  }
  return true;
}

/** A frequency in no broadcasting band, such as 989, is more likely mistyped, and stays a fault. */
function isOtherFrequency(row: RowReader, filled: Filled): boolean {
  const written = numberWithUnit(filled, TO_HERTZ);
  if (!written) return DAB_BLOCK.test(textOf(filled.cell));
  if (frequencyOf(row, written) !== undefined) return false;
  const { reading, unit } = written;
  // 549 under MHz may be a medium-wave station in the wrong column.
  const mayBeTelevision = row.has('antenna_height') && !mayBeMediumWave(row);
  if (!mayBeTelevision && bandOf(reading.value * 1e3) === 'mf') return false;
  if (unit === 'khz' && bandOf(reading.value * 1e6) === 'fm') return false;
  return [reading.value, reading.ifThousands ?? NaN].some((value) => {
    const mhz = (TO_HERTZ[unit ?? 'mhz']?.(value) ?? NaN) / 1e6;
    return BROADCASTING_MHZ.some(([from, to]) => mhz >= from && mhz <= to);
  });
}
