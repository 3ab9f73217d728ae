import { expect, it } from 'vitest';
import { mfMinimumDbuvm, mfOperation, mfProtection, mfVerdict, powerSumDbuvm, usableDbuvm } from './article-3';
import { DEFAULT_METHOD, validChoices, validFigures } from './method';
import { mfStation } from './station/station.fixture';
import { Verdict } from './verdicts/verdict';

it('covers a place whose field equals the usable field strength', () => {
  expect(mfVerdict(60, 60, usableDbuvm(60, powerSumDbuvm([])))).toBe(Verdict.Covered);
  expect(mfVerdict(59.99, 60, 60)).toBe(Verdict.Weak);
  expect(mfVerdict(62, 60, 62.01)).toBe(Verdict.Interfered);
});

it('sums the minimum field and the interferers as powers', () => {
  expect(usableDbuvm(60, powerSumDbuvm([60, 60, 60]))).toBeCloseTo(66.0206, 4);
});

it.each([
  [{}, 'co-channel', 30],
  [{ syncGroup: 'net' }, 'synchronised', 8],
  [{ syncGroup: 'other' }, 'co-channel', 30],
  [{ syncGroup: 'net', frequencyHz: 922_000 }, 'co-channel', 30],
  [{ syncGroup: 'net', frequencyHz: 909_000 }, 'adjacent-channel', 9],
  [{ frequencyHz: 927_000, modulationCase: 'C' }, 'adjacent-channel', 5],
])('protects against %o as %s, by %d dB', (changes, relation, ratioDb) => {
  const wanted = mfStation({ syncGroup: 'net', modulationCase: 'D' });
  expect(mfProtection(wanted, mfStation(changes), DEFAULT_METHOD)).toMatchObject({ relation, ratioDb });
});

it('does not take two stations without a group for a network', () => {
  expect(mfProtection(mfStation(), mfStation(), DEFAULT_METHOD).relation).toBe('co-channel');
});

it("takes the minimum from the zone and the operator's curve, never from the decision", () => {
  const mfMinimumCorrection = { frequenciesKhz: [500, 1000], correctionsDb: [5, 0], source: 'made up', verified: true };
  const method = { choices: validChoices({ noiseZone: 'C' }, ''), figures: validFigures({ mfMinimumCorrection }, '') };
  expect(mfMinimumDbuvm(mfStation(), DEFAULT_METHOD)).toBe(60);
  expect(mfMinimumDbuvm(mfStation({ frequencyHz: 900_000 }), method)).toBe(64);
  expect(mfMinimumDbuvm(mfStation({ minFieldDbuvm: 70 }), DEFAULT_METHOD)).toBe(60);
});

it('radiates by night as by day, unless the station says otherwise', () => {
  const reduced = mfStation({ emrpKw: 10, night: { emrpKw: 2, attenuationDb: [] } });
  expect([mfOperation(reduced, 'day').emrpKw, mfOperation(reduced, 'night').emrpKw]).toEqual([10, 2]);
  expect(mfOperation(mfStation({ emrpKw: 10 }), 'night').emrpKw).toBe(10);
});
