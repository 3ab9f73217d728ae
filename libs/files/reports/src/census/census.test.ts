import { cellCentre, cellCount } from '@doseg/grid';
import { describe, expect, it } from 'vitest';
import { GRID, differenceOf, disc, evaluationOf, groundOf } from '../evaluation.fixture';
import { changeBetween } from './change';
import { peopleOfTerritory } from './people';
import { coveredSettlements } from './settlements';

const having = (...roles) => ({ sources: roles.map((role) => ({ role, name: role, sha256: '' })) });
const at = (name, column, row, runs = []) => ({ name, ...cellCentre(GRID, { column, row }), runs });
const listed = (places, dataset, verdictAt = (column) => (column < 10 ? 3 : 2)) => {
  const evaluation = evaluationOf({ verdictAt, dataset });
  return coveredSettlements(groundOf(places), evaluation.dataset, evaluation.judgement);
};

describe('the settlements covered', () => {
  it('are the points in covered cells, and the polygons with any, even those whose middle is not', async () => {
    const { covered, examined } = await listed([
      at('in', 9, 99),
      at('interfered', 10, 5),
      at('west of the verdicts', -1, 5),
      at('south of them', 5, 100),
      at('across their corner', 12, 0, [199, 195, 20, 200, 195, 20]),
      at('beside', 15, 0, [200, 210, 9]),
    ]);
    expect(examined).toBe(6);
    expect(covered.map(({ name, share }) => [name, share])).toEqual([
      ['in', undefined],
      ['across their corner', { areaKm2: 0.1, totalAreaKm2: 0.4 }],
    ]);
  });

  it('have the municipalities of their points', async () => {
    const municipalities = ['North', 'South'].map((name) => ({ id: name, name }));
    const places = [at('a', 1, 5), at('a', 1, 55), at('a', 1, 56)];
    const { covered } = await listed(places, { ...having('places', 'municipalities'), municipalities });
    expect(covered.map(({ municipality }) => municipality?.name)).toEqual([undefined, 'North', 'South']);
  });

  it('are built-in towns without a file, and none on synthetic terrain', async () => {
    const towns = await listed([at('Middle of a municipality', 5, 5)], having('terrain'), () => 3);
    expect(towns).toMatchObject({ source: 'built-in', covered: [{ name: 'Litija' }] });
    expect(await listed([], { ...having('terrain'), synthetic: true }, () => 3)).toMatchObject({
      source: 'none',
      covered: [],
    });
  });
});

it('counts only the people of the territory, and none without a population', async () => {
  const { dataset } = evaluationOf({ dataset: having('population') });
  expect(await peopleOfTerritory(groundOf(), dataset)).toBe(2 * 400 * 392);
  expect(await peopleOfTerritory(groundOf(), evaluationOf().dataset)).toBeUndefined();
});

it('finds the change between areas on different grids', async () => {
  const [before, after] = [disc(20, 40), disc(25, 70)].map((verdictAt) =>
    evaluationOf({ verdictAt, dataset: having('population') }),
  );
  const grid = { ...GRID, northM: GRID.northM - 2000, rows: 60 };
  const verdicts = before.judgement.verdicts.subarray(20 * GRID.columns).subarray(0, cellCount(grid));
  const change = await changeBetween(groundOf(), after.dataset, { grid, verdicts }, after.judgement);
  for (const [kind, { areaKm2 }] of Object.entries(differenceOf(before, after))) {
    expect(change[kind]).toMatchObject({ areaKm2, population: Math.round(200 * areaKm2) });
  }
});
