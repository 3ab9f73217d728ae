import { type FmStation, type Reception, STATION_RANGES as RANGES } from '@doseg/act';
import { rangeFault } from '@doseg/fault';
import { TO_DBUVM, TO_METRES } from '../columns/units';
import type { Radiation } from '../patterns/polarisations';
import type { PatternFiles } from '../patterns/read-pattern';
import { readAzimuthList } from './azimuth-list';
import { readRadiation } from './fm-radiation';
import { type Quantity, readQuantity } from './quantities';
import { type RowReader, keywords } from './row-reader';

export type FmValues = Radiation &
  Pick<FmStation, 'antennaHeightM' | 'siteAltitudeM' | 'effectiveHeightsM' | 'reception' | 'referenceDbuvm'>;

const ANTENNA_HEIGHT: Quantity = { conversions: TO_METRES, range: RANGES.antennaHeightM, defaultUnit: 'm' };
const SITE_ALTITUDE: Quantity = { conversions: TO_METRES, range: RANGES.siteAltitudeM, defaultUnit: 'm' };
const REFERENCE: Quantity = { conversions: TO_DBUVM, range: RANGES.referenceDbuvm, defaultUnit: 'dbuvm' };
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
  const referenceDbuvm = readReference(row);
  if (!radiation || antennaHeightM === undefined) return undefined;
  if (radiation.erpKw === 0) row.note('the power is 0, so the station covers nothing and disturbs nobody.');
  return {
    erpKw: radiation.erpKw,
    attenuationDb: radiation.attenuationDb,
    antennaHeightM,
    siteAltitudeM,
    effectiveHeightsM,
    reception,
    referenceDbuvm,
  };
}

export function readReference(row: RowReader): number | undefined {
  return readQuantity(row, 'reference_dbuvm', REFERENCE);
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
