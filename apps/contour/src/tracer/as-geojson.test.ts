import { toPosition } from '@doseg/grid';
import { geoJsonBytes } from '@doseg/reports';
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { geometryOf, invalidity, locateCentres, randomRasters, rasterOf, readGeoJson, ringKm2 } from './masks.fixture';
import { traceCoverage } from './trace';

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
