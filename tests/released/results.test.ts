import { CALCULATION_REVISION } from '@doseg/evaluation';
import { scratchFolder } from '@doseg/testing';
import { beforeAll, expect, it } from 'vitest';
import { BuiltCopy } from '../../tools/release/fixtures/built-copy';
import { recordedResults } from '../../tools/release/fixtures/releases';
import { demoResults } from '../../tools/release/fixtures/results';
import { FIXTURES, ROOT, lostFrom } from './releases.fixture';

const NOT_RECORDED = `Revision ${CALCULATION_REVISION} has no recorded results. Run \`npm run record:results\`, and commit the file`;
const OTHER_DATA = 'The demonstration writes other data than the results were recorded on. Keep its data as it was';
const OTHER_RESULTS =
  'The same inputs give other results. If that is not meant, mend the code. If it is, raise CALCULATION_REVISION, ' +
  'so that every register evaluates its stations again, and then run `npm run record:results`';

const copy = new BuiltCopy(ROOT, scratchFolder()());
let present;
beforeAll(async () => {
  present = await demoResults(copy);
});

it('gives the verdicts, limiters and contours that were recorded for this revision of the calculation', () => {
  const recorded = recordedResults(FIXTURES, CALCULATION_REVISION);
  expect(recorded, NOT_RECORDED).toBeDefined();
  expect(present.dataHash, OTHER_DATA).toBe(recorded.dataHash);
  expect(present.results, OTHER_RESULTS).toMatchObject(recorded.results);
});

it('keeps the JSON fields of the demonstration', () => {
  expect(lostFrom('demo-fields.json', present.fields)).toEqual([]);
});
