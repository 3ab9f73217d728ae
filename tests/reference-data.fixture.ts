import { execFileSync } from 'node:child_process';
import { sharedPath } from '@doseg/testing';

export const slovenia = (path) => sharedPath(`slovenia/${path}`);
export const FM_REGISTER = slovenia('stations/fm.csv');
export const GROUND = { terrain: [slovenia('terrain/region-100m.tif')], sea: slovenia('terrain/region-sea-mask.tif') };
export const GROUND_ARGUMENTS = ['--terrain', GROUND.terrain[0], '--sea', GROUND.sea];
export const TERRITORY_ARGUMENTS = ['--territory', slovenia('areas/border.geojson')];

/** A raster's values at D96/TM points, as GDAL reads them. Undefined outside the raster. */
export function valuesAt(raster, points) {
  const input = points.map(({ easting, northing }) => `${easting} ${northing}\n`).join('');
  const lines = execFileSync('gdallocationinfo', ['-valonly', '-geoloc', raster], { input, encoding: 'utf8' }).split(
    '\n',
  );
  return points.map((_, i) => (lines[i] === '' ? undefined : Number(lines[i])));
}
