import type { Range } from '@doseg/fault';
import { MAX_DISTANCE_KM, type PathInputs, RECEIVER_AREAS, curveHeightM, predictFieldDbuvm } from '@doseg/p1546';
import type { CaseModel, CaseRow } from './case-table';

const LENGTH: Range = { min: 0, max: MAX_DISTANCE_KM, unit: 'km' };
const ALTITUDE: Range = { min: -9000, max: 9000, unit: 'm' };
const HEIGHT: Range = { min: 0, max: 3000, unit: 'm' };
const ANGLE: Range = { min: -90, max: 90, unit: 'degrees' };

/** Rows in the form of the ITU's validation examples. */
export const P1546_CASES: CaseModel = {
  requiredColumns: ['frequency_mhz', 'time_percent', 'land_km', 'heff_m'],
  optionalColumns: [
    ...['location_percent', 'erp_kw', 'sea_km', 'sea_type', 'ha_m', 'hb_m', 'h2_m', 'rx_area', 'r1_m', 'r2_m'],
    ...['tca_deg', 'eff1_deg', 'eff2_deg', 'tx_ground_m', 'rx_ground_m', 'wa_m', 'terrain_known'],
  ],
  fieldDbuvm: (row) => predictFieldDbuvm(inputsOf(row)),
};

function inputsOf(row: CaseRow): PathInputs {
  const landKm = row.number('land_km', LENGTH);
  const seaKm = row.optionalNumber('sea_km', LENGTH) ?? 0;
  const distanceKm = landKm + seaKm;
  if (distanceKm === 0 || distanceKm > MAX_DISTANCE_KM) {
    throw row.fault('land_km', `with sea_km it makes ${distanceKm} km; a path is above 0 and at most 1,000 km`);
  }
  const seaType = row.word('sea_type', ['warm', 'cold']);
  if (seaKm > 0 && seaType === undefined) throw row.fault('sea_type', 'a path over sea needs warm or cold');

  const antennaM = row.optionalNumber('ha_m', HEIGHT);
  const aboveTerrainM = row.optionalNumber('hb_m', ALTITUDE);
  const receiverHeightM = row.optionalNumber('h2_m', { ...HEIGHT, min: 1 }) ?? 10;
  const terrainKnown = row.word('terrain_known', ['1', '0', 'true', 'false']);
  const groundRiseM = both(row, 'tx_ground_m', 'rx_ground_m', ALTITUDE, (tx, rx) => tx - rx) ?? 0;
  return {
    frequencyMhz: row.number('frequency_mhz', { min: 30, max: 4000, unit: 'MHz' }),
    timePercent: row.number('time_percent', { min: 1, max: 50, unit: '%' }),
    erpKw: row.optionalNumber('erp_kw', { min: 1e-9, max: 1e6, unit: 'kW' }) ?? 1,
    ...{ distanceKm, seaKm, receiverHeightM },
    seaType: seaType ?? 'warm',
    h1M: curveHeightM(
      { effectiveM: row.number('heff_m', ALTITUDE), antennaM, aboveTerrainM },
      distanceKm,
      landKm === 0,
    ),
    ...surroundingsOf(row, antennaM),
    clearanceAngleDeg: row.optionalNumber('tca_deg', ANGLE),
    scatterAnglesDeg: both(row, 'eff1_deg', 'eff2_deg', ANGLE, (eff1, eff2) => eff1 + eff2),
    riseM: antennaM === undefined ? 0 : antennaM + groundRiseM - receiverHeightM,
    ...locationsOf(row, terrainKnown === '1' || terrainKnown === 'true'),
  };
}

function surroundingsOf(
  row: CaseRow,
  antennaHeightM?: number,
): Pick<PathInputs, 'receiverArea' | 'receiverClutterM' | 'transmitterClutter'> {
  const receiverArea = row.word('rx_area', RECEIVER_AREAS) ?? 'rural';
  const builtUp = receiverArea !== 'rural' && receiverArea !== 'sea';
  const receiverClutterM = builtUp ? row.number('r2_m', HEIGHT) : row.optionalNumber('r2_m', HEIGHT);
  const clutterM = row.optionalNumber('r1_m', HEIGHT);
  if (clutterM === undefined) return { receiverArea, receiverClutterM };
  if (antennaHeightM === undefined) throw row.fault('ha_m', 'a value is needed when r1_m is given');
  return { receiverArea, receiverClutterM, transmitterClutter: { antennaHeightM, clutterM } };
}

function locationsOf(row: CaseRow, terrainKnown: boolean): Pick<PathInputs, 'locationPercent' | 'areaWidthM'> {
  const locationPercent = row.optionalNumber('location_percent', { min: 1, max: 99, unit: '%' }) ?? 50;
  const areaWidthM = row.optionalNumber('wa_m', { min: 1, max: 100_000, unit: 'm' });
  if (terrainKnown && locationPercent !== 50 && areaWidthM === undefined) {
    throw row.fault('wa_m', 'a value is needed when the terrain is known and location_percent is not 50');
  }
  return { locationPercent, areaWidthM: terrainKnown ? areaWidthM : undefined };
}

/** Two columns that mean something only together. */
function both(
  row: CaseRow,
  first: string,
  second: string,
  range: Range,
  combine: (a: number, b: number) => number,
): number | undefined {
  if (row.cellOf(first) === '' && row.cellOf(second) === '') return undefined;
  return combine(row.number(first, range), row.number(second, range));
}
