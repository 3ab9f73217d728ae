import { fmStation } from '@doseg/act/fixtures';
import { expect, it } from 'vitest';
import { groupsBy, namedGroups } from './groups';
import { spellingRemarks } from './remarks';

const groupsOf = (...names) =>
  groupsBy(
    names.map((programme, i) => ({ station: fmStation({ id: `s${i}`, decision: { programme } }) })),
    'programme',
  );

it('takes spellings that differ in case, accents or spaces as one, under the commonest, and says so', () => {
  const [group, ...others] = groupsOf(
    'RADIO SCIT',
    'Radio Ščit',
    'Radio Ščit',
    'Radio  Ščit'.normalize('NFD'),
  ).values();
  expect([group.name, group.members.length, others]).toEqual(['Radio Ščit', 4, []]);
  expect(spellingRemarks(group)[0].message).toContain('"Radio Ščit", "RADIO SCIT"');
});

it('keeps apart what differs in anything else, in order, and leaves out a station with none', () => {
  const groups = groupsOf('Radio 10', 'Radio 2', undefined, 'Radio 2+', 'Глас 2', 'Вести 2');
  expect([...groups.values()].map(({ name }) => name)).toEqual([
    'Radio 2',
    'Radio 2+',
    'Radio 10',
    'Вести 2',
    'Глас 2',
  ]);
});

it('finds a name however it is typed, and suggests some for an unknown one', () => {
  const groups = groupsOf('Radio Ščit', 'Val 7');
  const find = (...names) => namedGroups(groups, names, 'programme').map(({ name }) => name);
  expect(find('val7', 'radio scit', 'VAL 7')).toEqual(['Val 7', 'Radio Ščit']);
  expect(() => find('scit')).toThrow('Did you mean Radio Ščit?');
  expect(() => find('x')).toThrow('The register has "Radio Ščit", "Val 7".');
  expect(() => namedGroups(new Map(), ['x'], 'programme')).toThrow('Give it in the column programme.');
});
