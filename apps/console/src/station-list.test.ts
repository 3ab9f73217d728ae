import { fmStation } from '@doseg/act/fixtures';
import { expect, it } from 'vitest';
import { listed } from './station-list';

const status = (id, station = {}, rest = {}) => ({
  station: fmStation({ id, name: id, ...station }),
  validity: 'in-force',
  state: 'current',
  ...rest,
});
const ids = (statuses, options, today = '2026-11-30') =>
  listed(statuses, options, today).map(({ station }) => station.id);

it('sorts names as Slovenian does, and decision numbers by their value', () => {
  const names = ['Žalec', 'Črnomelj', 'Zreče', 'Cvetkovci', 'Šentjur', 'celje', 'Svetina'];
  expect(
    ids(
      names.map((name) => status(name)),
      {},
    ),
  ).toEqual(['celje', 'Cvetkovci', 'Črnomelj', 'Svetina', 'Šentjur', 'Zreče', 'Žalec']);
  const decided = ['381-10/2026', '381-9/2026'].map((number) => status(number, { decision: { number } }));
  expect(ids(decided, { sort: 'decision' })).toEqual(['381-9/2026', '381-10/2026']);
});

it('puts stations without a value last in either direction, and equal ones by id', () => {
  const area = (id, areaKm2) => status(id, {}, { evaluation: { areaKm2 } });
  const statuses = [status('none'), area('large', 100), area('b', 9.5), area('a', 9.5), area('empty', 0)];
  expect(ids(statuses, { sort: 'area' })).toEqual(['empty', 'a', 'b', 'large', 'none']);
  expect(ids(statuses, { sort: 'area', order: 'desc' })).toEqual(['large', 'a', 'b', 'empty', 'none']);
});

it.each([
  ['3', ['2026-11-30', '2027-02-28']],
  ['12', ['2026-11-30', '2027-02-28', '2027-03-01', '2027-11-30']],
  ['past', ['2026-11-29']],
  ['open', ['open']],
])('filters by the expiry %s, counting the last day', (expiry, found) => {
  const days = ['2026-11-29', '2026-11-30', '2027-02-28', '2027-03-01', '2027-11-30', '2027-12-01'];
  const statuses = [
    ...days.map((validUntil) => status(validUntil, { decision: { validUntil } })),
    status('open'),
    status('revoked', { decision: { validUntil: '2026-12-31' } }, { validity: 'revoked' }),
  ];
  expect(ids(statuses, { expiry })).toEqual(found);
});

it('filters and sorts by the legal area, which a foreign station does not lack', () => {
  const statuses = [
    status('bare'),
    status('foreign', {}, { state: 'exempt' }),
    status('adopted', {}, { determination: { adoption: {} } }),
    status('departed', {}, { determination: {}, departure: {} }),
  ];
  const found = ['none', 'adopted', 'determined', 'departs'].map((legal) => ids(statuses, { legal }));
  expect(found).toEqual([['bare'], ['adopted'], ['departed'], ['departed']]);
  expect(ids(statuses, { sort: 'state' })).toEqual(['departed', 'bare', 'adopted', 'foreign']);
});
