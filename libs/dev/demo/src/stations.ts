import { type GridPoint, cellCentre, toPosition } from '@doseg/grid';
import type { Landscape } from './landscape';
import { scatter } from './noise';

type Table = (string | number)[][];

const BEAM_TO_SOUTH_WEST = '12 12 12 9 5 2 0 0 0 2 5 9';

/** Name, country, MHz, latitude, longitude, kW, antenna height in m, pattern. They share channels so as to interfere. */
const FM_STATIONS = [
  ['Central', 'SI', 98.0, 46.27, 14.56, 50, 90, ''],
  ['East', 'SI', 98.2, 46.47, 15.48, 10, 60, ''],
  ['Coast', 'SI', 98.2, 45.77, 14.03, 5, 45, BEAM_TO_SOUTH_WEST],
  ['South', 'SI', 98.0, 45.72, 15.17, 0.1, 30, ''],
  ['Local', 'SI', 104.5, 46.05, 14.6, 0.1, 25, ''],
  ['Abroad', 'HR', 98.1, 45.9, 15.86, 1, 60, ''],
] as const;

/** Name, country, kHz, latitude, longitude, kW. */
const MF_STATIONS = [
  ['Medium Wave', 'SI', 918, 46.1, 14.62, 20],
  ['Medium Wave East', 'SI', 927, 46.62, 16.1, 10],
  ['Medium Wave Abroad', 'HR', 918, 45.7, 15.9, 0.5],
] as const;

const SUMMIT_SEARCH_CELLS = 35;
const PLAIN_SEARCH_CELLS = 15;
const ASSUMED = 'everything';

/** The rows of a register of made-up FM stations on summits. A larger country gets more of them, in proportion. */
export function fmRegister(landscape: Landscape, scale: number): Table {
  const onSummit = (point: GridPoint): string[] => degreesOf(landscape.spotNear(point, SUMMIT_SEARCH_CELLS, 'highest'));
  const rows: Table = FM_STATIONS.map(([name, country, mhz, latitude, longitude, kw, heightM, pattern]) => {
    const site = onSummit(landscape.country.place({ latitude, longitude }));
    return [...namesOf(name), country, mhz, ...site, kw, heightM, pattern, ASSUMED];
  });
  const { grid } = landscape.country;
  for (let draw = 0; rows.length < scale * FM_STATIONS.length; draw++) {
    const cell = { column: Math.floor(grid.columns * scatter(draw, 1)), row: Math.floor(grid.rows * scatter(draw, 2)) };
    if (!landscape.isHome(cell)) continue;
    const [name, country, mhz, , , kw, heightM, pattern] = FM_STATIONS[rows.length % FM_STATIONS.length];
    const names = namesOf(`${name} ${Math.floor(rows.length / FM_STATIONS.length) + 1}`);
    rows.push([...names, country, mhz, ...onSummit(cellCentre(grid, cell)), kw, heightM, pattern, ASSUMED]);
  }
  const headings = 'id,name,country,frequency_mhz,latitude,longitude,erp_kw,antenna_height_m,attenuation_db,assumed';
  return [headings.split(','), ...rows];
}

/** The rows of a register of made-up medium-wave stations on low ground. */
export function mfRegister(landscape: Landscape): Table {
  const rows = MF_STATIONS.map(([name, country, khz, latitude, longitude, kw]) => {
    const site = landscape.spotNear(landscape.country.place({ latitude, longitude }), PLAIN_SEARCH_CELLS, 'lowest');
    return [...namesOf(name), country, khz, ...degreesOf(site), kw, ASSUMED];
  });
  return ['id,name,country,frequency_khz,latitude,longitude,emrp_kw,assumed'.split(','), ...rows];
}

function namesOf(name: string): [id: string, name: string] {
  return [`demo-${name.toLowerCase().replaceAll(' ', '-')}`, `Made-up ${name}`];
}

function degreesOf(point: GridPoint): string[] {
  const { latitude, longitude } = toPosition(point);
  return [latitude.toFixed(5), longitude.toFixed(5)];
}
