import { fmStation } from '@doseg/act/fixtures';
import { expect, it } from 'vitest';
import { withAssignments } from './assignments';

it('sets and removes values, and leaves the rest', () => {
  const before = fmStation({ minFieldDbuvm: 54, attenuationDb: [0, 3], decision: { number: '1', holder: 'Old' } });
  const assignments = [
    'frequency_mhz=100.3',
    'holder=A=B d.o.o.',
    'min_field_dbuvm=',
    'attenuation_db=',
    'Reception=Mono',
  ];
  expect(withAssignments(before, assignments)).toEqual(
    fmStation({ frequencyHz: 100_300_000, reception: 'mono', decision: { number: '1', holder: 'A=B d.o.o.' } }),
  );
});

it.each([
  ['erp_kw=1,500', 'point for decimals'],
  ['erp_kw=500 W', 'no unit'],
  ['erp_kw=', 'erpKw'],
  ['erp_kw=5000', 'outside'],
  ['erp=5', 'has the columns'],
  ['emrp_kw=5', 'has the columns'],
  ['erp_kw', 'COLUMN=VALUE'],
  ['valid_until=31.12.2030', 'YYYY-MM-DD'],
  ['attenuation_db=0 1 2 3 4 5 6', 'do not divide the circle'],
  ['name=Twice', 'set twice'],
])('refuses %s', (assignment, words) => {
  expect(() => withAssignments(fmStation(), ['name=New', assignment])).toThrow(words);
});
