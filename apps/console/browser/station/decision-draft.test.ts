import { expect, it } from 'vitest';
import { decisionOf } from './decision-draft';

const read = (typed) =>
  decisionOf({ holder: '', programme: '', number: '', validFrom: '', validUntil: '', ...typed }, 'en');

it('reads dates as either language writes them, and leaves out what is empty', () => {
  expect(read({ holder: ' Radio ', number: ' ', validFrom: '1.2.2030', validUntil: '2030-02-01' }).decision).toEqual({
    holder: 'Radio',
    validFrom: '2030-02-01',
    validUntil: '2030-02-01',
  });
});

it.each(['01/02/2030', '31. 2. 2030', '1. 2. 30', '2030'])('refuses the date %s', (validUntil) => {
  expect(read({ validUntil })).toEqual({ faults: { validUntil: expect.stringContaining('Write a date') } });
});

it('refuses an end before the start', () => {
  expect(read({ validFrom: '2. 1. 2030', validUntil: '1. 1. 2030' }).faults.validUntil).toContain('ends before');
});
