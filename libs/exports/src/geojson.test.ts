import { traceCoverage } from '@doseg/contour';
import { toPosition } from '@doseg/grid';
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { geoJsonBytes } from '.';
import {
  geometryOf,
  invalidity,
  locateCentres,
  randomRasters,
  rasterOf,
  readGeoJson,
  ringKm2,
} from '../../contour/src/masks.fixture';
import { ByteWriter } from './byte-writer';
import { QuickPositions } from './quick-position';

const parse = (features) => JSON.parse(new TextDecoder().decode(geoJsonBytes(features)));

function inDegrees(point) {
  const { longitude, latitude } = toPosition(point);
  return [longitude, latitude];
}

function expectTrueInWgs84(raster) {
  const area = traceCoverage(raster, 0.05);
  for (const { polygons } of [area, area.generalised].filter((contour) => contour.polygons.length > 0)) {
    const [{ geometry }] = parse([{ polygons, properties: {} }]).features;
    expect(invalidity(readGeoJson(geometry))).toBeUndefined();
    const onGrid = locateCentres(geometryOf(polygons), raster.grid);
    const inWgs84 = locateCentres(readGeoJson(geometry), raster.grid, inDegrees);
    expect(inWgs84.findIndex((place, i) => place !== onGrid[i])).toBe(-1);
    const anticlockwise = geometry.coordinates.flatMap((rings) => rings.map((ring) => ringKm2(ring.flat()) > 0));
    expect(anticlockwise).toEqual(polygons.flatMap((rings) => rings.map((_, i) => i === 0)));
  }
}

it('has no feature when nothing is covered', () => {
  expect(parse([{ polygons: [], properties: { id: 'a' } }])).toEqual({ type: 'FeatureCollection', features: [] });
});

it('keeps both contours valid and true to each cell in longitude and latitude', () => {
  fc.assert(fc.property(randomRasters(40), expectTrueInWgs84), { numRuns: 60 });
});

it('follows a straight edge of 200 km past holes one cell from it', () => {
  expectTrueInWgs84(rasterOf(2000, 3, (x, y) => (y === 1 && x % 100 === 50 ? 2 : 3)));
});

it('follows long slanting edges, which pass close to centres', () => {
  expectTrueInWgs84(rasterOf(900, 30, (x, y) => (y > 3 + x / 97.3 && y < 28 - x / 61.7 ? 3 : 2)));
});

it('interpolates positions within a millimetre of the projection', () => {
  const positions = new QuickPositions();
  const metres = (min, max) => fc.noBias(fc.integer({ min: 10 * min, max: 10 * max })).map((tenths) => tenths / 10);
  fc.assert(
    fc.property(metres(-300_000, 1_300_000), metres(-600_000, 900_000), (eastingM, northingM) => {
      const [quick, plain] = [positions.at(eastingM, northingM), toPosition({ eastingM, northingM })];
      const eastDeg = (quick.longitude - plain.longitude) * Math.cos((plain.latitude * Math.PI) / 180);
      expect(Math.hypot(eastDeg, quick.latitude - plain.latitude) * 111_000).toBeLessThan(0.001);
    }),
    { numRuns: 1000 },
  );
});

it('writes degrees as toFixed does', () => {
  const units = fc.oneof(fc.integer({ min: -1.8e9, max: 1.8e9 }), fc.constantFrom(0, 1e7, 1e8, 1e9, -1e8));
  fc.assert(
    fc.property(units, fc.constantFrom(-0.4, 0, 0.4), (whole, fraction) => {
      const out = new ByteWriter(0);
      out.degrees((whole + fraction) / 1e7);
      expect(new TextDecoder().decode(out.finish())).toBe((whole / 1e7).toFixed(7));
    }),
    { numRuns: 1000 },
  );
});
