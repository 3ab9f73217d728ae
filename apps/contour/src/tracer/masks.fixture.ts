import { cellCentre } from '@doseg/grid';
import fc from 'fast-check';
import IndexedPointInAreaLocator from 'jsts/org/locationtech/jts/algorithm/locate/IndexedPointInAreaLocator.js';
import Coordinate from 'jsts/org/locationtech/jts/geom/Coordinate.js';
import GeometryFactory from 'jsts/org/locationtech/jts/geom/GeometryFactory.js';
import GeoJSONReader from 'jsts/org/locationtech/jts/io/GeoJSONReader.js';
import IsValidOp from 'jsts/org/locationtech/jts/operation/valid/IsValidOp.js';

const CORNER = { westM: 400_080, northM: 150_035 };

/** A raster drawn with `#` covered, `x` interfered, `.` weak and `_` not judged. */
export function verdicts([drawing]) {
  const lines = drawing.trim().split(/\s+/);
  const values = Uint8Array.from(lines.join(''), (mark) => '_.x#'.indexOf(mark));
  return { grid: { ...CORNER, columns: lines[0].length, rows: lines.length }, values };
}

export function rasterOf(columns, rows, verdictAt) {
  const values = Uint8Array.from({ length: columns * rows }, (_, i) => verdictAt(i % columns, Math.floor(i / columns)));
  return { grid: { ...CORNER, columns, rows }, values };
}

/** Waves with noise on them: from smooth blobs to pure speckle, and from nearly nothing covered to nearly all. */
export function wavyRaster({ columns, rows, seed, noise, level, wavelength }) {
  let state = seed;
  const random = () => (state = (Math.imul(state, 1664525) + 1013904223) >>> 0) / 2 ** 32 - 0.5;
  const field = () => {
    const waves = Array.from({ length: 5 }, () => [random() * 12, random() * 12, random() * 7]);
    return (x, y) =>
      waves.reduce((sum, [a, b, phase]) => sum + Math.sin((a * x + b * y) / wavelength + phase), noise * random());
  };
  const [wanted, interferer, abroad] = [field(), field(), field()];
  return rasterOf(columns, rows, (x, y) =>
    abroad(x, y) > 4 ? 0 : wanted(x, y) < level ? 1 : interferer(x, y) > 2 ? 2 : 3,
  );
}

export const randomRasters = (largestSide) =>
  fc
    .record({
      columns: fc.noBias(fc.integer({ min: 1, max: largestSide })),
      rows: fc.noBias(fc.integer({ min: 1, max: largestSide })),
      seed: fc.nat(),
      noise: fc.constantFrom(0, 1, 3, 8),
      level: fc.integer({ min: -3, max: 1 }),
      wavelength: fc.constantFrom(2, 8, 20, 60),
    })
    .map(wavyRaster);

export const pointsOf = (ring) => Array.from({ length: ring.length / 2 }, (_, i) => [ring[2 * i], ring[2 * i + 1]]);

export const readGeoJson = (geometry) => new GeoJSONReader(new GeometryFactory()).read(geometry);

export const geometryOf = (polygons) =>
  readGeoJson({ type: 'MultiPolygon', coordinates: polygons.map((rings) => rings.map(pointsOf)) });

/** Why JSTS finds a geometry invalid, or undefined. */
export const invalidity = (geometry) => new IsValidOp(geometry).getValidationError()?.toString();

export const [INSIDE, ON_BOUNDARY, OUTSIDE] = [0, 1, 2];

/** Where JSTS finds the centre of each cell. */
export function locateCentres(geometry, grid, project = ({ eastingM, northingM }) => [eastingM, northingM]) {
  const locator = geometry.isEmpty() ? undefined : new IndexedPointInAreaLocator(geometry);
  return Array.from({ length: grid.columns * grid.rows }, (_, i) => {
    const centre = cellCentre(grid, { column: i % grid.columns, row: Math.floor(i / grid.columns) });
    return locator?.locate(new Coordinate(...project(centre))) ?? OUTSIDE;
  });
}

/** Positive for a ring that runs anticlockwise. */
export function ringKm2(ring) {
  let twice = 0;
  for (let i = 2; i < ring.length; i += 2) {
    twice += (ring[i - 2] - ring[0]) * (ring[i + 1] - ring[1]) - (ring[i] - ring[0]) * (ring[i - 1] - ring[1]);
  }
  return twice / 2e6;
}

export const ringCounts = ({ polygons }) => polygons.map((rings) => rings.length);

export const vertexCount = ({ polygons }) => polygons.flat().reduce((sum, ring) => sum + ring.length / 2 - 1, 0);
