// Records this checkout's results after CALCULATION_REVISION was raised: npm run record:results
import { ok } from 'node:assert/strict';
import { writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { CALCULATION_REVISION as calculationRevision } from '@doseg/evaluation';
import { BuiltCopy } from './fixtures/built-copy';
import { UNRELEASED_RESULTS, recordedResults } from './fixtures/releases';
import { demoResults } from './fixtures/results';
import { temporaryFolder } from './shell';

const FOLDER = 'tests/released';

ok(
  !recordedResults(FOLDER, calculationRevision),
  `Revision ${calculationRevision} is recorded already. Other results need a higher CALCULATION_REVISION.`,
);
const { dataHash, results } = await demoResults(new BuiltCopy(resolve(), temporaryFolder()));
const text = JSON.stringify({ calculationRevision, dataHash, results }, null, 2);
writeFileSync(join(FOLDER, UNRELEASED_RESULTS), `${text}\n`);
