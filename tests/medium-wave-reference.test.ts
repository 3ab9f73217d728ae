import { DEFAULT_METHOD, Verdict } from '@doseg/act';
import { explain, judge, scenarioOf } from '@doseg/evaluation';
import { cellAt, hasCell, toPosition } from '@doseg/grid';
import { readRegister } from '@doseg/station-files';
import { SHARED, describeWith, sharedCsv, sharedPath } from '@doseg/testing';
import { expect, it } from 'vitest';
import { withCalculators } from '../apps/cli/src/local-services';

/** The expected values have three decimals. */
const POINT_TOLERANCE_DB = 0.002;

describeWith([SHARED], 'medium wave on the real terrain, against values worked by a separate program', () => {
  const data = {
    terrain: [sharedPath('slovenia/terrain/region-100m.tif')],
    sea: sharedPath('slovenia/terrain/region-sea-mask.tif'),
    territory: sharedPath('slovenia/areas/border.geojson'),
  };
  const rows = sharedCsv('slovenia/expected/mf-points.csv').map(({ station, ...numbers }) => ({
    station,
    point: { eastingM: Number(numbers.easting), northingM: Number(numbers.northing) },
    wantedDbuvm: Number(numbers.wanted_dbuvm),
    usableDbuvm: Number(numbers.usable_dbuvm),
    marginDb: Number(numbers.margin_db),
  }));

  it('meets every row in the raster, and every tenth by the point calculation', () =>
    withCalculators(data, async (calculators) => {
      const register = (await readRegister(sharedPath('slovenia/stations/mf.csv'))).entries.map(
        ({ station }) => station,
      );
      const dataset = await calculators.datasets.current();
      expect(rows).toHaveLength(800);
      for (const id of new Set(rows.map(({ station }) => station))) {
        const scenario = scenarioOf(
          register.find((station) => station.id === id),
          register,
          dataset.id,
          DEFAULT_METHOD,
        );
        const { grid, verdicts, wantedDbuvm } = await judge(calculators, scenario);
        const own = rows.filter(({ station }) => station === id);
        for (const row of own.filter((_, i) => i % 10 === 0)) {
          const explained = await explain(calculators, scenario, toPosition(row.point));
          for (const name of ['wantedDbuvm', 'usableDbuvm', 'marginDb']) {
            expect(Math.abs(explained[name] - row[name])).toBeLessThan(POINT_TOLERANCE_DB);
          }
        }
        for (const row of own) {
          const cell = cellAt(grid, row.point);
          const index = cell.row * grid.columns + cell.column;
          const verdict = row.wantedDbuvm < 60 ? Verdict.Weak : row.marginDb < 0 ? Verdict.Interfered : Verdict.Covered;
          expect(hasCell(grid, cell) ? verdicts[index] : Verdict.Weak).toBe(verdict);
          if (verdict !== Verdict.Weak) expect(Math.abs(wantedDbuvm[index] - row.wantedDbuvm)).toBeLessThan(0.03);
        }
      }
    }));
});
