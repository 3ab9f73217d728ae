import { expect, it } from 'vitest';
import { earlierDetermination, legalStatusOf, validDeterminations } from './legal-status';

const all = [
  { id: 9, annulment: {} },
  { id: 7 },
  { id: 5, annulment: { reason: 'Mistyped' } },
  { id: 2, baseline: { id: 30 } },
];
const registry = { listDeterminations: async () => ({ determinations: all, nextPageToken: '' }) };
const valid = await validDeterminations(registry, 'a');

it('tells the legal area from superseded and annulled ones, and from a draft', () => {
  const statuses = [...all, undefined].map((determination) => legalStatusOf({ determination }, valid).status);
  expect(statuses).toEqual(['annulled', 'legal', 'annulled', 'superseded', 'draft']);
});

it.each([
  ['a determination', { determination: { id: 7 } }, 2],
  ['the first determination', { determination: { id: 2 } }, undefined],
  ['a draft', { difference: { determinationId: 7 } }, 7],
  ['a draft compared with one annulled since', { difference: { determinationId: 5 } }, 2],
  ['the baseline of an adopted area', { record: { id: 30 } }, 2],
  ['a draft that was compared with none', { record: { id: 31 } }, undefined],
])('finds the area before %s', (_, recorded, id) => {
  expect(earlierDetermination(recorded, valid)?.id).toBe(id);
});
