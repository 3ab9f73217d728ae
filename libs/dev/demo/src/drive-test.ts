import { CELL_M, type GridPoint, cellAt, distanceOnGridKm, toGridPoint, toPosition } from '@doseg/grid';
import { RECEIVER_RANGE_KM, atanDeg, predictFieldDbuvm } from '@doseg/p1546';
import type { Landscape } from './landscape';
import { noise, scatter } from './noise';

type Table = (string | number)[][];

const SAMPLES = 1500;
const ROOF_HEIGHT_M = 2;
/** As in a tunnel. */
const WITHOUT_FIX = [400, 401, 402];

/** A made-up drive round the first station of an FM register, with its rough field plus noise as the measurements. */
export function driveTest(landscape: Landscape, [headings, first]: Table): { stationId: string; rows: Table } {
  const valueOf = (heading: string): number => Number(first[headings.indexOf(heading)]);
  const site = toGridPoint({ latitude: valueOf('latitude'), longitude: valueOf('longitude') });
  const { grid } = landscape.country;
  const groundM = (point: GridPoint): number => landscape.heightM(cellAt(grid, point));
  const altitudeM = groundM(site) + valueOf('antenna_height_m');

  function clearanceAngleDeg(point: GridPoint, distanceKm: number): number {
    const rises = Array.from({ length: Math.min(distanceKm, RECEIVER_RANGE_KM) * (1000 / CELL_M) }, (_, i) => {
      const share = ((i + 1) * CELL_M) / (1000 * distanceKm);
      const eastingM = point.eastingM + share * (site.eastingM - point.eastingM);
      const northingM = point.northingM + share * (site.northingM - point.northingM);
      return (groundM({ eastingM, northingM }) - groundM(point) - 10) / ((i + 1) * CELL_M);
    });
    return atanDeg(Math.max(0, ...rises));
  }

  const rows: Table = [];
  for (let i = 0; i < SAMPLES; i++) {
    // Out from the foot of the mountain, and on a widening bend to the south and the east.
    const share = i / SAMPLES;
    const radiusM = grid.rows * CELL_M * (0.025 + 0.22 * share + 0.012 * noise(14 * share, 0.5));
    const bearing = 4.2 - 2.4 * share + 0.2 * noise(9 * share, 7.5);
    const point = {
      eastingM: site.eastingM + radiusM * Math.sin(bearing),
      northingM: site.northingM + radiusM * Math.cos(bearing),
    };
    if (!landscape.isHome(cellAt(grid, point))) continue;
    const distanceKm = distanceOnGridKm(site, point);
    const riseM = altitudeM - groundM(point);
    const fieldDbuvm = predictFieldDbuvm({
      ...{
        frequencyMhz: valueOf('frequency_mhz'),
        erpKw: valueOf('erp_kw'),
        timePercent: 50,
        seaKm: 0,
        seaType: 'warm',
      },
      ...{ distanceKm, riseM, h1M: Math.max(10, 0.8 * riseM), receiverHeightM: ROOF_HEIGHT_M, receiverArea: 'rural' },
      clearanceAngleDeg: clearanceAngleDeg(point, distanceKm),
    } as const);
    const measuredDbuvm = fieldDbuvm + 7 * noise(30 * share, 3.5) + 6 * (scatter(i, 3) - 0.5);
    const { latitude, longitude } = WITHOUT_FIX.includes(i) ? { latitude: 0, longitude: 0 } : toPosition(point);
    rows.push([latitude.toFixed(5), longitude.toFixed(5), measuredDbuvm.toFixed(1), ROOF_HEIGHT_M, 'everything']);
  }
  return {
    stationId: String(first[headings.indexOf('id')]),
    rows: [['latitude', 'longitude', 'field_dbuvm', 'height_m', 'assumed'], ...rows],
  };
}
