import { SHARED, describeWith, sharedCsv } from '@doseg/testing';
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { pathFieldDbuvm } from './mixed-path';

const LINK = { frequencyKhz: 1000, refractivityN: 315 };
const land = (lengthKm, conductivityMsPerM = 3, permittivity = 22) => ({ lengthKm, conductivityMsPerM, permittivity });
const sea = (lengthKm) => land(lengthKm, 5000, 70);

const between = (min, max) => fc.integer({ min: 0, max: 1000 }).map((step) => min * (max / min) ** (step / 1000));
const links = fc.record({ frequencyKhz: between(526.5, 1606.5), refractivityN: between(250, 400) });
const paths = fc.array(
  fc.record({ lengthKm: between(0.1, 500), conductivityMsPerM: between(0.01, 10_000), permittivity: between(1, 99) }),
  { minLength: 1, maxLength: 6 },
);

describeWith([SHARED], 'the reference vectors', () => {
  it.each([
    ['itu-validation.csv', 3575],
    ['sweep.csv', 1000],
  ])('are all met within 0.01 dB in %s', (file, count) => {
    const errors = sharedCsv(`reference/p368/${file}`).map((row) => {
      const link = {
        frequencyKhz: Number(row.frequency_khz),
        refractivityN: Number(row.refractivity_n),
        transmitterHeightM: Number(row.tx_height_m),
        receiverHeightM: Number(row.rx_height_m),
      };
      const path = row.path.split(' ').map((section) => land(...section.split(':').map(Number)));
      return [row.case, pathFieldDbuvm(link, Number(row.emrp_kw), path) - Number(row.expected_dbuvm)];
    });
    expect(errors).toHaveLength(count);
    expect(errors.filter(([, errorDb]) => !(Math.abs(errorDb) <= 0.01))).toEqual([]);
  });
});

it.each([
  [1, 15, 20],
  [3, 22, 33],
  [10, 30, 63],
])('carries 60 dB(µV/m) from 1 kW at 1 MHz over %d mS/m, ε %d, to %d km', (conductivity, permittivity, reachKm) => {
  expect(pathFieldDbuvm(LINK, 1, [land(reachKm - 1, conductivity, permittivity)])).toBeGreaterThan(60);
  expect(pathFieldDbuvm(LINK, 1, [land(reachKm + 1, conductivity, permittivity)])).toBeLessThan(60);
});

it('gives the same field both ways along a path', () => {
  fc.assert(
    fc.property(links, paths, (link, path) => {
      expect(pathFieldDbuvm(link, 1, path.toReversed())).toBeCloseTo(pathFieldDbuvm(link, 1, path), 8);
    }),
  );
});

it('does not change when a section is split in two', () => {
  fc.assert(
    fc.property(links, paths, fc.nat(), between(0.01, 0.99), (link, path, pick, share) => {
      const index = pick % path.length;
      const parts = [share, 1 - share].map((part) => ({ ...path[index], lengthKm: part * path[index].lengthKm }));
      expect(pathFieldDbuvm(link, 1, path.toSpliced(index, 1, ...parts))).toBeCloseTo(pathFieldDbuvm(link, 1, path), 8);
    }),
  );
});

it('recovers over sea after land', () => {
  const atCoast = pathFieldDbuvm(LINK, 1, [land(80)]);
  const offshore = pathFieldDbuvm(LINK, 1, [land(80), sea(20)]);
  expect(offshore).toBeGreaterThan(atCoast + 3);
  expect(offshore).toBeLessThan(pathFieldDbuvm(LINK, 1, [sea(100)]));
});

it.each([
  [LINK, [land(10, 0)], 'Conductivity: 0 is outside'],
  [LINK, [land(10, NaN)], 'Conductivity: is not a number'],
  [LINK, [land(10), land(0)], 'longer than 0 km'],
  [LINK, [sea(6000), sea(6000)], '12000 is outside 0.001–10000 km'],
  [LINK, [], "The path's length"],
  [{ ...LINK, frequencyKhz: 98_900 }, [land(10)], 'Frequency: 98900 is outside 10–30000 kHz'],
])('refuses what is outside the method (%#)', (link, path, message) => {
  expect(() => pathFieldDbuvm(link, 1, path)).toThrow(message);
});
