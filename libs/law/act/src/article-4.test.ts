import { expect, it } from 'vitest';
import { fmMinimumDbuvm, fmProtections, fmVerdict } from './article-4';
import { possibleInterferers } from './interferers';
import { DEFAULT_METHOD, validChoices, validFigures } from './method';
import { fmStation, mfStation } from './station/station.fixture';
import { Verdict } from './verdicts/verdict';

const at = (spacingKhz, id = `${spacingKhz}`) => fmStation({ id, frequencyHz: 98_900_000 + 1000 * spacingKhz });

it('lets the minimum be met exactly, but not the protection ratio', () => {
  expect(fmVerdict(66, 66, 65.999)).toBe(Verdict.Covered);
  expect(fmVerdict(65.999, 66, -Infinity)).toBe(Verdict.Weak);
  expect(fmVerdict(70, 66, 70)).toBe(Verdict.Interfered);
});

it("takes the decision's minimum, else 66 dB(µV/m)", () => {
  expect([fmStation({ minFieldDbuvm: 54 }), fmStation()].map(fmMinimumDbuvm)).toEqual([54, 66]);
});

it("reads GE84's table by the wanted station's reception, linear between columns", () => {
  const ratioDb = (wanted, spacingKhz) => fmProtections(wanted, at(spacingKhz), DEFAULT_METHOD)[0].ratioDb;
  expect([0, -50, 125, 400].map((spacingKhz) => ratioDb(fmStation(), spacingKhz))).toEqual([37, 43, 19.5, -20]);
  expect(ratioDb(fmStation({ reception: 'mono' }), 0)).toBe(28);
});

it('adds the steady ratio at 50 % of time under the nuisance rule', () => {
  const method = { ...DEFAULT_METHOD, choices: validChoices({ interferenceRule: 'nuisance' }, 'choices') };
  expect(fmProtections(fmStation(), at(0), method)).toEqual([
    { timePercent: 1, ratioDb: 37 },
    { timePercent: 50, ratioDb: 45 },
  ]);
});

it('counts stations up to exactly 400 kHz away, of the same band, in the order of their ids', () => {
  const register = [at(400, 'b'), at(-400, 'a'), at(400.001), fmStation(), mfStation()];
  expect(possibleInterferers(fmStation(), register, DEFAULT_METHOD.figures).map(({ id }) => id)).toEqual(['a', 'b']);
});

it('refuses figures with a misspelt key or a short row', () => {
  const fmProtection = { ...DEFAULT_METHOD.figures.fmProtection, monoSteadyDb: [36] };
  expect(() => validFigures({ fmProtections: {} }, 'f.json')).toThrow('f.json, fmProtections: is not a known field.');
  expect(() => validFigures({ fmProtection }, 'f.json')).toThrow('needs one ratio in each row for each spacing');
});
