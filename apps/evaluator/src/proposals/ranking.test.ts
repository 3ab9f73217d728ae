import { fmStation, mfStation } from '@doseg/act/fixtures';
import { expect, it } from 'vitest';
import { onEachFrequency } from './frequencies';
import { rank } from './ranking';

const candidate = (frequencyHz, population, ...lost) => ({
  frequencyHz,
  covered: { areaKm2: 1, population },
  losses: lost.map((people, i) => ({ station: fmStation({ id: `s${i}` }), lost: { areaKm2: 1, population: people } })),
  exact: false,
});

it('ranks by coverage, by harm, and overall by the one less the other', () => {
  const ranked = rank([candidate(1, 900, 300, 500), candidate(2, 400), candidate(3, 600, 50), candidate(4, 400)], true);
  expect(ranked.map(({ frequencyHz, coverageRank, harmRank }) => [frequencyHz, coverageRank, harmRank])).toEqual([
    [3, 2, 3],
    [2, 3, 1],
    [4, 3, 1],
    [1, 1, 4],
  ]);
  expect(ranked[3]).toMatchObject({ lost: { areaKm2: 2, population: 800 }, losses: [{ station: { id: 's1' } }, {}] });
});

it("tries a band's channels by default", () => {
  expect([fmStation(), mfStation()].map((station) => onEachFrequency(station, {}).length)).toEqual([204, 120]);
});

it.each([
  [{ fromHz: 80e6 }, 'The start of the scan'],
  [{ fromHz: 100e6, toHz: 99e6 }, 'below its start'],
  [{ stepHz: 0 }, 'above 0'],
  [{ stepHz: 1 }, 'may have 500'],
])('refuses the range %j', (range, words) => {
  expect(() => onEachFrequency(fmStation(), range)).toThrow(words);
});
