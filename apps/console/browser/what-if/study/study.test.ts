import { fmStation } from '@doseg/act/fixtures';
import { expect, it } from 'vitest';
import { draftOf, hasRoomFor, newStudy, showing, withAdded, withOption, withoutOption } from './study';

const BLANK = newStudy({ typed: {} });

function content(changes) {
  const stations = [{ station: fmStation(changes) }];
  return { stations, drafts: stations.map(draftOf) };
}
const studyOf = (...powersKw: number[]) =>
  powersKw.reduce((study, erpKw) => withOption(study, content({ erpKw })), BLANK);
const labelsOf = ({ options }) => options.map(({ label }) => label).join('');

it('keeps one option for each set of values, whatever the stations are called', () => {
  const study = withOption(studyOf(1, 2), content({ erpKw: 1, id: 'named', name: 'Named' }));
  expect([labelsOf(study), study.shown, study.options[0].stations[0].station.name]).toEqual(['AB', 'A', 'Named']);
});

it('does not rename options when an earlier one is removed', () => {
  const study = studyOf(1, 2, 3);
  expect(labelsOf(withOption(withoutOption(study, study.options[0]), content({ erpKw: 4 })))).toBe('BCD');
});

it('has room for twelve options, and then only for their own values', () => {
  const study = studyOf(...Array.from({ length: 12 }, (_, i) => i + 1));
  expect([1, 13].map((erpKw) => hasRoomFor(study, content({ erpKw }).stations))).toEqual([true, false]);
});

it('has no changes after looking at an option and calculating it again', () => {
  const saved = { ...studyOf(1, 2), hasChanges: false };
  expect(withOption(showing(saved, saved.options[0]), content({ erpKw: 1 })).hasChanges).toBe(false);
});

it('adds stations in place of a blank form, and each only once', () => {
  const [a, b] = ['a', 'b'].map((id) => draftOf({ station: fmStation({ id }) }));
  expect(withAdded(withAdded(BLANK, [a, b]), [a])).toMatchObject({ drafts: [b, a], current: 1 });
});
