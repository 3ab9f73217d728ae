import { ACCESS } from './catalogue/access';
import { ADOPTION } from './catalogue/adoption';
import { AREA_FILES } from './catalogue/area-files';
import { CALCULATIONS } from './catalogue/calculations';
import { COLUMNS } from './catalogue/columns';
import { CONNECTIONS } from './catalogue/connections';
import { DRIVE_TESTS } from './catalogue/drive-tests';
import { FILES } from './catalogue/files';
import { NOTICES } from './catalogue/notices';
import { PATTERNS } from './catalogue/patterns';
import { POSITIONS } from './catalogue/positions';
import { PROPOSALS } from './catalogue/proposals';
import { RECORD } from './catalogue/record';
import { REGISTER_READS } from './catalogue/register-reads';
import { REGISTER_WRITES } from './catalogue/register-writes';
import { VALUES } from './catalogue/values';

/**
 * The Slovenian for each English sentence in the source. A key has no place before it and no full stop after it, and
 * its values are numbered. The Slovenian says what kind of value each is: see placeholders.ts.
 */
export const SENTENCES: Readonly<Record<string, string>> = {
  ...ACCESS,
  ...ADOPTION,
  ...AREA_FILES,
  ...CALCULATIONS,
  ...COLUMNS,
  ...CONNECTIONS,
  ...DRIVE_TESTS,
  ...FILES,
  ...NOTICES,
  ...PATTERNS,
  ...POSITIONS,
  ...PROPOSALS,
  ...RECORD,
  ...REGISTER_READS,
  ...REGISTER_WRITES,
  ...VALUES,
};
