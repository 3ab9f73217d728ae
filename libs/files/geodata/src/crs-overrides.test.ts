import { expect, it } from 'vitest';
import { overridesOf } from './crs-overrides';

const FILES = ['a/dem.tif', 'b/dem.tif', 'b/sea.tif', 'c.gpkg#border', 'c.gpkg#towns'];
const overridden = (file) => overridesOf(FILES, [{ file, epsg: 3912 }]).flatMap((epsg, i) => (epsg ? FILES[i] : []));

it.each([
  ['./b/dem.tif', ['b/dem.tif']],
  ['sea.tif', ['b/sea.tif']],
  ['c.gpkg#towns', ['c.gpkg#towns']],
  ['c.gpkg', ['c.gpkg#border', 'c.gpkg#towns']],
])('applies %s to %j', (file, files) => expect(overridden(file)).toEqual(files));

it.each([
  ['dem.tif', 'may be any of several files'],
  ['other.tif', 'is not one of the data files'],
])('refuses %s', (file, cause) => expect(() => overridden(file)).toThrow(cause));
