import { cellCentre, toGridPoint, toPosition, windowAround } from '@doseg/grid';
import { pathFieldDbuvm } from '@doseg/p368';
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { alongGeodesic, geodesicBetween } from './geodesic';
import { GRID, GROUNDS, placeOn, settingFor, sourceAt } from './ground.fixture';
import { groundRuns, pathTo, stepsOf } from './path-sections';
import { siteOf } from './site';
import { SkyWave, geomagneticLatitudeDeg } from './sky-wave';
import { Transmitter } from './transmitter';

const explain = (ground, source, cell) =>
  new Transmitter(settingFor(ground, source, windowAround(cell, 0)), source).explain(cell);

const grounds = fc.constantFrom(...Object.keys(GROUNDS));
const cells = fc.record({ column: fc.nat(GRID.columns - 1), row: fc.nat(GRID.rows - 1) });
const within = (min, max) => fc.integer({ min: min * 100, max: max * 100 }).map((value) => value / 100);
const nearSources = fc.tuple(within(-500, 2500), within(-500, 1500)).map((place) => sourceAt(...place));
const farSources = fc.tuple(within(-20_000, 20_000), within(1100, 20_000)).map((place) => sourceAt(...place));

it('takes each whole step of 100 m from its middle, and gives the rest to the last', () => {
  const { sections, distanceKm } = explain('straits', sourceAt(10.5, 100.2), { column: 10, row: 150 }).groundWave;
  expect(distanceKm).toBeCloseTo(5.03, 6);
  expect(sections).toEqual([
    { lengthKm: 3, conductivityMsPerM: 5000, permittivity: 70, basis: 'map' },
    { lengthKm: expect.closeTo(2.03, 6), conductivityMsPerM: 3, permittivity: 22, basis: 'assumed' },
  ]);
});

it('finds by leaps the sections that reading every step finds', () => {
  fc.assert(
    fc.property(grounds, fc.oneof(nearSources, farSources), cells, (ground, source, cell) => {
      const { map } = settingFor(ground, source, windowAround(cell, 0));
      const plane = siteOf(GRID, source.station).groundPlane;
      const path = pathTo(plane.xOf(cell.column, cell.row), plane.yOf(cell.column, cell.row));
      const everyStep = Array.from({ length: stepsOf(path.length) }, (_, start) => {
        const [x, y] = [(start + 0.5) * path.east, (start + 0.5) * path.north];
        return { start, code: map.codeAt(...placeOn(plane, x, y)) };
      });
      const runs = everyStep.filter(({ code }, i) => code !== everyStep[i - 1]?.code);
      expect(JSON.stringify(groundRuns(map, plane, path))).toBe(JSON.stringify(runs));
    }),
    { numRuns: 30 },
  );
});

it('gives the field of P.368 over the sections that it lists: exactly for few, within 0.01 dB for many', () => {
  fc.assert(
    fc.property(grounds, nearSources, cells, (ground, source, cell) => {
      const { fieldDbuvm, sections, forwardDbuvm, reverseDbuvm } = explain(ground, source, cell).groundWave;
      const plainDbuvm = pathFieldDbuvm({ frequencyKhz: 918, refractivityN: 315 }, 1, sections);
      expect(Math.abs(fieldDbuvm - plainDbuvm)).toBeLessThan(sections.length <= 64 ? 1e-9 : 0.01);
      expect(fieldDbuvm).toBeCloseTo((forwardDbuvm + reverseDbuvm) / 2, 9);
    }),
    { numRuns: 40 },
  );
});

it('follows the geodesic from outside the grid within two metres', () => {
  fc.assert(
    fc.property(farSources, cells, within(0, 1), ({ station }, cell, share) => {
      const plane = siteOf(GRID, station).groundPlane;
      const course = geodesicBetween(station, toPosition(cellCentre(GRID, cell)));
      const [x, y] = [plane.xOf(cell.column + 0.5, cell.row + 0.5), plane.yOf(cell.column + 0.5, cell.row + 0.5)];
      expect(Math.abs(Math.hypot(x, y) * 100 - course.distanceKm * 1000)).toBeLessThan(2);

      const { eastingM, northingM } = toGridPoint(
        alongGeodesic(station, { ...course, distanceKm: share * course.distanceKm }),
      );
      const [column, row] = placeOn(plane, share * x, share * y);
      const eastErrorM = GRID.westM + 100 * column - eastingM;
      expect(Math.hypot(eastErrorM, GRID.northM - 100 * row - northingM)).toBeLessThan(2);
    }),
  );
});

it('reads the pattern from true north, not from grid north', () => {
  const source = sourceAt(1900.5, 900, { attenuationDb: [0, 90, 180, 90] });
  const { azimuthDeg, patternLossDb } = explain('none', source, { column: 1900, row: 800 }).groundWave;
  const course = geodesicBetween(source.station, toPosition(cellCentre(GRID, { column: 1900, row: 800 })));
  expect(course.azimuthDeg).toBeGreaterThan(0.8);
  expect(azimuthDeg).toBeCloseTo(course.azimuthDeg, 2);
  expect(patternLossDb).toBeCloseTo(azimuthDeg, 9);
});

it('has a finite field under the mast', () => {
  const source = { ...sourceAt(50.5, 50.5, { mastHeightM: 100 }), skyWave: true };
  expect(explain('none', source, { column: 50, row: 50 }).fieldDbuvm).toBeCloseTo(169.5, 0);
});

it("adds by night the sky wave of the night's power and pattern, as the geodesic itself gives it", () => {
  fc.assert(
    fc.property(farSources, cells, (day, cell) => {
      const station = { ...day.station, mastHeightM: 80, night: { emrpKw: 100, attenuationDb: [3] } };
      const source = { ...day, station, period: 'night', groundWave: false, skyWave: true };
      const { distanceKm, azimuthDeg } = geodesicBetween(station, toPosition(cellCentre(GRID, cell)));
      const latitudeDeg = geomagneticLatitudeDeg(alongGeodesic(station, { distanceKm: distanceKm / 2, azimuthDeg }));
      const sky = new SkyWave(105.3, 918_000, 80);
      const heightKm = sky.reflectionHeightKm(distanceKm);
      const plainDbuvm =
        20 - 3 + sky.verticalPatternDb(distanceKm, heightKm) + sky.fieldDbuvm(distanceKm, heightKm, latitudeDeg);
      expect(explain('none', source, cell).fieldDbuvm).toBeCloseTo(plainDbuvm, 3);
    }),
    { numRuns: 30 },
  );
});
