import { DEFAULT_METHOD, mayInterfere } from '@doseg/act';
import { fmStation, mfStation } from '@doseg/act/fixtures';
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { rangesAround } from './frequency-ranges';

const { figures } = DEFAULT_METHOD;
const offBy = fc.constantFrom(-1, 0, 0, 1);
const station = fc.oneof(
  fc.tuple(fc.nat(30), offBy).map(([step, hz]) => fmStation({ frequencyHz: 90e6 + step * 1e5 + hz })),
  fc.tuple(fc.nat(8), offBy).map(([step, hz]) => mfStation({ frequencyHz: 900e3 + step * 9e3 + hz })),
);

it('holds exactly the stations that one of the changed ones may interfere with', () => {
  fc.assert(
    fc.property(fc.array(station, { maxLength: 5 }), station, (changed, wanted) => {
      const { band, frequencyHz } = wanted;
      const inRange = (range) => range.band === band && range.fromHz <= frequencyHz && frequencyHz <= range.toHz;
      const plain = changed.some((other) => mayInterfere(wanted, { ...other, id: 'other' }, figures));
      expect(rangesAround(changed, figures).some(inRange)).toBe(plain);
    }),
    { numRuns: 1000 },
  );
});
