import { predictFieldDbuvm } from '@doseg/p1546';
import { SHARED, describeWith, sharedCsv } from '@doseg/testing';
import { expect, it } from 'vitest';
import { consultationLimitKm } from './annex-4';

const HEIGHTS_M = [10, 37.5, 75, 150, 300, 600, 1200, 1800];
const POWERS_DBW = Array.from({ length: 12 }, (_, i) => 5 * i);
const meanOf = (values) => values.reduce((sum, value) => sum + value) / values.length;

/** Annex 4 was built on a nuisance field of 54 dB(µV/m), with ratios of 39 dB at 1 % of time and 47 dB at 50 %. */
function differencesDb(surface) {
  return POWERS_DBW.flatMap((erpDbw) =>
    HEIGHTS_M.flatMap((h1M) => {
      const distanceKm = consultationLimitKm(surface, erpDbw, h1M);
      if (distanceKm > 1000) return [];
      const fieldDbuvm = (timePercent) =>
        predictFieldDbuvm({
          ...{ frequencyMhz: 100, timePercent, erpKw: 10 ** (erpDbw / 10 - 3), distanceKm, h1M, riseM: 0 },
          ...(surface === 'land' ? { seaKm: 0, seaType: 'cold' } : { seaKm: distanceKm, seaType: surface }),
          ...{ receiverHeightM: 10, receiverArea: 'rural' },
        });
      return Math.max(fieldDbuvm(1) + 39, fieldDbuvm(50) + 47) - 54;
    }),
  );
}

it("gets GE84's own nuisance field back from P.1546, at the table's 263 distances of up to 1,000 km", () => {
  const bySurface = ['land', 'cold', 'warm'].map(differencesDb);
  expect(bySurface.flat()).toHaveLength(263);
  for (const differences of bySurface) {
    const meanDb = meanOf(differences);
    const deviationDb = Math.sqrt(meanOf(differences.map((one) => (one - meanDb) ** 2)));
    expect(Math.abs(meanDb)).toBeLessThan(0.15);
    expect(deviationDb).toBeGreaterThan(1.15);
    expect(deviationDb).toBeLessThan(1.45);
  }
});

it('interpolates in dBW and in height, and holds both at the ends of the table', () => {
  expect(consultationLimitKm('land', 32.5, 225)).toBe((270 + 290 + 330 + 340) / 4);
  expect(consultationLimitKm('land', -20, -100)).toBe(20);
  expect(consultationLimitKm('land', 63, 2500)).toBe(670);
});

it('reaches farther over sea than over land, which lets a path be given up early', () => {
  for (const [erpDbw, heightM] of POWERS_DBW.flatMap((power) => HEIGHTS_M.map((height) => [power, height]))) {
    const [land, ...seas] = ['land', 'cold', 'warm'].map((surface) => consultationLimitKm(surface, erpDbw, heightM));
    expect(Math.min(...seas)).toBeGreaterThan(land);
  }
});

describeWith([SHARED], 'the table', () => {
  it("has the treaty's figures", () => {
    const rows = sharedCsv('reference/ge84/coordination-km.csv');
    expect(rows).toHaveLength(36);
    for (const row of rows) {
      const limitsKm = HEIGHTS_M.map((heightM) => consultationLimitKm(row.path.split('_')[0], +row.erp_dbw, heightM));
      expect(limitsKm).toEqual(HEIGHTS_M.map((heightM) => +row[`heff_${heightM}_m`]));
    }
  });
});
