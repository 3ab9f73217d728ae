import { hasCell } from '@doseg/grid';
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { windowOfSite, windowsOfPaths } from './coordination-windows';

const coordinate = fc.oneof(...[500, 300_000].map((max) => fc.integer({ min: -max, max }))).map((value) => value / 100);
const places = fc.array(fc.record({ x: coordinate, y: coordinate }), { minLength: 1, maxLength: 3 });

/** Whether the four cells that a bilinear reading takes are each in some window. */
const holds = (windows, { x, y }) =>
  [0, 1, 2, 3].every((corner) => {
    const [column, row] = [Math.floor(x) + (corner & 1), Math.floor(y) + (corner >> 1)];
    return windows.some((window) => hasCell(window, { column: column - window.column, row: row - window.row }));
  });

const towards = ({ x, y }, angle) =>
  Array.from({ length: 151 }, (_, step) => ({ x: x + step * Math.sin(angle), y: y - step * Math.cos(angle) }));

it('holds all the ground and the sea that the paths read', () => {
  const property = fc.property(places, places, (sites, ends) => {
    const receivers = ends.map((place) => ({ place, stationIndices: [...sites.keys()] }));
    const { elevation, sea } = windowsOfPaths(sites, receivers);
    for (const [site, end] of sites.flatMap((site) => ends.map((end) => [site, end]))) {
      const samples = towards(site, Math.atan2(end.x - site.x, site.y - end.y));
      expect([end, ...samples].filter((sample) => !holds(elevation, sample))).toEqual([]);
      expect([site, end].filter((place) => !holds(sea, place))).toEqual([]);
      expect(samples.filter((sample) => !holds([windowOfSite(site)], sample))).toEqual([]);
    }
  });
  fc.assert(property, { numRuns: 200 });
});
