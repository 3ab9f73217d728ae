import { Verdict } from '@doseg/act';
import { cellCentre } from '@doseg/grid';
import fc from 'fast-check';
import { expect, it } from 'vitest';
import {
  INSIDE,
  ON_BOUNDARY,
  geometryOf,
  invalidity,
  locateCentres,
  pointsOf,
  randomRasters,
  rasterOf,
  ringCounts,
  ringKm2,
  vertexCount,
  wavyRaster,
} from './masks.fixture';
import { traceCoverage } from './trace';

/** The generalised contour, held to all that is promised of it. */
function generalised(raster, smallestKm2 = 1) {
  const contour = traceCoverage(raster, smallestKm2).generalised;
  const geometry = geometryOf(contour.polygons);
  expect(invalidity(geometry)).toBeUndefined();
  expect(geometry.getArea() / 1e6).toBeCloseTo(contour.areaKm2, 9);

  const places = locateCentres(geometry, raster.grid);
  const count = (verdict, inside) =>
    places.filter((at, i) => raster.values[i] === verdict && (at === INSIDE) === inside).length;
  expect(places).not.toContain(ON_BOUNDARY);
  expect(count(Verdict.Interfered, true) + count(Verdict.NotJudged, true)).toBe(0);
  expect(contour.givenUpKm2).toBe(count(Verdict.Covered, false) / 100);
  expect(contour.addedKm2).toBe(count(Verdict.Weak, true) / 100);

  for (const [outer, ...holes] of contour.polygons) {
    expect(holes.reduce((sum, hole) => sum + ringKm2(hole), ringKm2(outer))).toBeGreaterThan(smallestKm2 - 1e-9);
    for (const hole of holes.filter((ring) => -ringKm2(ring) < smallestKm2 - 1e-9)) {
      const within = locateCentres(geometryOf([[hole]]), raster.grid);
      expect(within.some((at, i) => at === INSIDE && raster.values[i] % 2 === 0)).toBe(true);
    }
  }
  return contour;
}

const withPocket = (verdict, side) =>
  rasterOf(40, 40, (x, y) => (Math.min(x, y) >= 10 && Math.max(x, y) < 10 + side ? verdict : 3));

it('fills a small weak hole and reports it, but keeps a large one', () => {
  const filled = generalised(withPocket(Verdict.Weak, 9));
  expect(ringCounts(filled)).toEqual([1]);
  expect(filled.addedKm2).toBe(0.81);
  expect(ringCounts(generalised(withPocket(Verdict.Weak, 11)))).toEqual([2]);
});

it.each([Verdict.Interfered, Verdict.NotJudged])('keeps a hole for a single cell of verdict %i', (verdict) => {
  expect(ringCounts(generalised(withPocket(verdict, 1)))).toEqual([2]);
});

it('gives up an island below the chosen size', () => {
  const island = rasterOf(9, 9, () => Verdict.Covered);
  expect(generalised(island)).toEqual({ polygons: [], areaKm2: 0, givenUpKm2: 0.81, addedKm2: 0 });
  expect(ringCounts(generalised(island, 0.5))).toEqual([1]);
});

it('draws a disc with an eighth of the vertices, for under 0.25 % of its area', () => {
  const disc = rasterOf(400, 400, (x, y) => (Math.hypot(x - 200, y - 200) < 195 ? 3 : 1));
  const exact = traceCoverage(disc, 1);
  expect(vertexCount(exact.generalised)).toBeLessThan(vertexCount(exact) / 8);
  expect(exact.generalised.givenUpKm2).toBeLessThan(exact.areaKm2 / 400);
});

it('keeps its promises on random masks', () => {
  const sizes = fc.constantFrom(0, 0.03, 0.07, 0.255, 1);
  fc.assert(
    fc.property(randomRasters(36), sizes, (raster, size) => void generalised(raster, size)),
    { numRuns: 200 },
  );
});

it('keeps each edge 5 m from every interfered centre and from every other vertex', () => {
  const raster = wavyRaster({ columns: 120, rows: 120, seed: 5, noise: 0.5, level: -1.5, wavelength: 30 });
  const rings = generalised(raster).polygons.flat().map(pointsOf);
  const centres = [...raster.values.keys()]
    .filter((i) => raster.values[i] === Verdict.Interfered)
    .map((i) => Object.values(cellCentre(raster.grid, { column: i % 120, row: Math.floor(i / 120) })));
  expect(centres.length).toBeGreaterThan(500);
  const points = [...centres, ...rings.flat()];
  let nearestM = Infinity;
  for (const ring of rings) {
    for (let i = 1; i < ring.length; i++) {
      const [[ax, ay], [bx, by]] = [ring[i - 1], ring[i]];
      for (const [x, y] of points) {
        const along = ((x - ax) * (bx - ax) + (y - ay) * (by - ay)) / ((bx - ax) ** 2 + (by - ay) ** 2);
        if (along <= 0 || along >= 1) continue;
        nearestM = Math.min(nearestM, Math.hypot(ax + along * (bx - ax) - x, ay + along * (by - ay) - y));
      }
    }
  }
  expect(nearestM).toBeGreaterThanOrEqual(5);
  expect(nearestM).toBeLessThan(50);
});
