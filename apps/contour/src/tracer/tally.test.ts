import { Tally, municipalityShares } from '@doseg/act';
import { runsOf } from '@doseg/grid';
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { randomRasters, rasterOf, verdicts } from './masks.fixture';

const MUNICIPALITIES = ['Črnomelj', 'Šentjur', 'Žalec', 'Bled'].map((name, i) => ({ id: `${i + 1}`, name }));

function count(raster, people, municipalities) {
  const { columns, rows } = raster.grid;
  const [covered, whole] = [raster, rasterOf(columns, rows, () => 3)].map((cells) => {
    const tally = new Tally(MUNICIPALITIES.length);
    tally.add(runsOf(cells, 3), { column: 0, row: 0, columns, rows, people, municipalities });
    return tally;
  });
  return {
    population: covered.population,
    shares: municipalityShares(MUNICIPALITIES, covered, whole, people !== undefined),
  };
}

it('lists the municipalities with a covered cell, without people if there are none', () => {
  expect(count(verdicts`#x.#`, undefined, Uint16Array.of(1, 1, 2, 0)).shares).toEqual([
    { id: '1', name: 'Črnomelj', areaKm2: 0.01, totalAreaKm2: 0.02 },
  ]);
});

it('rounds the shares so that they add up', () => {
  const people = Float32Array.of(1.4, 5, 1.45, 5, 1.3, 5);
  const { population, shares } = count(verdicts`#.#.#.`, people, Uint16Array.of(1, 1, 2, 2, 3, 3));
  expect(population).toBe(4);
  expect(shares.map((share) => share.population)).toEqual([1, 2, 1]);
});

it('gives a municipality that is covered in full its own total', () => {
  const { shares } = count(verdicts`###`, Float32Array.of(1.6, 1.6, 1.6), Uint16Array.of(1, 2, 3));
  expect(shares.map((share) => [share.population, share.totalPopulation])).toEqual(Array(3).fill([2, 2]));
});

it('keeps every figure within a person of the plain sum', () => {
  fc.assert(
    fc.property(randomRasters(20), (raster) => {
      const people = Float32Array.from(raster.values, (_, i) => (i * 0.618) % 3);
      const zones = Uint16Array.from(raster.values, (_, i) => (i >> 3) % 5);
      const plain = (keeps) =>
        people.reduce((sum, value, i) => sum + (raster.values[i] === 3 && keeps(i) ? value : 0), 0);
      const { population, shares } = count(raster, people, zones);
      expect(population).toBe(Math.round(plain(() => true)));
      for (const share of shares) {
        expect(Math.abs(share.population - plain((i) => zones[i] === Number(share.id)))).toBeLessThan(1);
        expect(share.population).toBeLessThanOrEqual(share.totalPopulation);
      }
    }),
  );
});
