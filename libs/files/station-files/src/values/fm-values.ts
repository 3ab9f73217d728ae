import { type FmStation, type Reception, STATION_RANGES as RANGES } from '@doseg/act';
import { rangeFault } from '@doseg/fault';
import { quoted } from '@doseg/text';
import type { Field } from '../columns/fields';
import { TO_KILOWATTS, TO_METRES, tidy } from '../columns/units';
import { type Radiation, addPolarisations } from '../patterns/polarisations';
import { type PatternFiles, readPattern } from '../patterns/read-pattern';
import { readAzimuthList } from './azimuth-list';
import { type Quantity, readQuantity } from './quantities';
import { type RowReader, keywords } from './row-reader';

export type FmValues = Radiation &
  Pick<FmStation, 'antennaHeightM' | 'siteAltitudeM' | 'effectiveHeightsM' | 'reception'>;

/** A power in kW and again in whole dBW differs by less. */
export const POWER_TOLERANCE = 0.12;

const ANTENNA_HEIGHT: Quantity = { conversions: TO_METRES, range: RANGES.antennaHeightM, defaultUnit: 'm' };
const SITE_ALTITUDE: Quantity = { conversions: TO_METRES, range: RANGES.siteAltitudeM, defaultUnit: 'm' };
const RECEPTIONS = keywords<Reception>([
  ['stereo', 'stereo s stereophonic stereofonski'],
  ['mono', 'mono m monophonic monofonski'],
]);

export function readFmValues(row: RowReader, files: PatternFiles): FmValues | undefined {
  row.require(['antenna_height'], 'antenna height', 'antenna_height_m');
  const siteAltitudeM = readQuantity(row, 'site_altitude', SITE_ALTITUDE);
  const antennaHeightM = readQuantity(row, 'antenna_height', ANTENNA_HEIGHT);
  const radiation = readRadiation(row, files);
  const effectiveHeightsM = readEffectiveHeights(row);
  const reception = row.keyword('reception', RECEPTIONS, 'stereo or mono');
  if (!radiation || antennaHeightM === undefined) return undefined;
  if (radiation.erpKw === 0) row.note('the power is 0, so the station covers nothing and disturbs nobody.');
  return {
    erpKw: radiation.erpKw,
    attenuationDb: radiation.attenuationDb,
    antennaHeightM,
    siteAltitudeM,
    effectiveHeightsM,
    reception,
  };
}

function readRadiation(row: RowReader, files: PatternFiles): Radiation | undefined {
  row.require(['erp', 'erp_h', 'erp_v', 'power'], 'e.r.p.', 'erp_kw');
  const defaultUnit = row.sheet.options.powerUnit;
  const power = (field: Field): number | undefined =>
    readQuantity(row, field, {
      conversions: TO_KILOWATTS,
      range: RANGES.erpKw,
      defaultUnit,
      tolerance: POWER_TOLERANCE,
    });
  const pattern = readPattern(row, ['attenuation', 'pattern'], files);
  const patternH = readPattern(row, ['attenuation_h'], files);
  const patternV = readPattern(row, ['attenuation_v'], files);

  if (!row.has('erp_h') && !row.has('erp_v')) {
    if (patternH && patternV && patternH.join() !== patternV.join()) {
      row.fault(
        undefined,
        'the two polarisations have their own patterns, so each needs its power: erp_h_kw and erp_v_kw.',
      );
    }
    // Beside a column of e.r.p., one that says only "power" is the transmitter's.
    const named = row.sheet.layout.has('erp');
    if (named && row.has('power')) row.require(['erp'], 'e.r.p.', 'erp_kw');
    else if (row.has('power'))
      row.sheet.findings.note(`${quoted(row.filled('power')[0].column.label)} is read as e.r.p.`);
    const erpKw = power(named ? 'erp' : 'power');
    return erpKw === undefined ? undefined : { erpKw, attenuationDb: pattern ?? patternH ?? patternV ?? [] };
  }

  const [horizontal, vertical] = [power('erp_h'), power('erp_v')].map((erpKw, i) =>
    erpKw === undefined ? undefined : { erpKw, attenuationDb: [patternH, patternV][i] ?? pattern ?? [] },
  );
  if (patternH?.length) row.require(['erp_h'], 'power of the horizontal pattern', 'erp_h_kw');
  if (patternV?.length) row.require(['erp_v'], 'power of the vertical pattern', 'erp_v_kw');
  const sum = horizontal && vertical ? addPolarisations(horizontal, vertical) : (horizontal ?? vertical);
  if (!sum) return undefined;
  const fault = rangeFault(sum.erpKw, RANGES.erpKw);
  if (fault !== undefined) row.fault(undefined, `with both polarisations, ${fault}.`);
  const totalKw = power('erp');
  const mostKw = tidy((horizontal?.erpKw ?? 0) + (vertical?.erpKw ?? 0));
  if (
    totalKw !== undefined &&
    (totalKw < sum.erpKw * (1 - POWER_TOLERANCE) || totalKw > mostKw * (1 + POWER_TOLERANCE))
  ) {
    row.fault(
      row.filled('erp')[0].column,
      `${totalKw} kW disagrees with the polarisations, which add up to ${sum.erpKw} kW.`,
    );
  }
  return sum;
}

function readEffectiveHeights(row: RowReader): readonly number[] {
  // A single column beside a run of them holds the greatest.
  const all = row.filled('effective_heights');
  const filled = all.find(({ column }) => column.series) ?? all.at(0);
  if (!filled) return [];
  const convert = TO_METRES[filled.column.qualifiers.includes('ft') ? 'ft' : 'm'] ?? Number;
  const heightsM = readAzimuthList(row, filled, true)?.map((height) => convert(height)) ?? [];
  const fault = heightsM.map((height) => rangeFault(height, RANGES.effectiveHeightM)).find(Boolean);
  if (fault !== undefined) row.fault(filled.column, `${fault}.`);
  if (heightsM.length === 1) row.note('the one effective height is taken for every direction.');
  return heightsM;
}
