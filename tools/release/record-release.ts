// Records the fixtures of a release from a built checkout of it: npm run record:release -- FOLDER
import { ok } from 'node:assert/strict';
import { cpSync, existsSync, readFileSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { postgresProgram, startPostgres } from '@doseg/testing';
import { BuiltCopy } from './fixtures/built-copy';
import { LAST_DATASET } from './fixtures/made-up-files';
import { exportsOf, flagsOf } from './fixtures/names';
import { packFolder } from './fixtures/packed-folder';
import { checksumOf } from './fixtures/releases';
import { demoResults, hashResults } from './fixtures/results';
import { readRegister, tourOneOffCommands, tourRegister } from './fixtures/tour';
import { run, temporaryFolder } from './shell';

ok(process.argv[2], 'Name a built checkout of the release.');
const root = resolve(process.argv[2]);
const newCopy = (): BuiltCopy => new BuiltCopy(root, temporaryFolder());
const version = (await newCopy().run('--version')).trim();
const target = join('tests/released', version);
ok(!existsSync(target), `${target} exists. A release is recorded once, and its fixtures never change.`);

const draft = temporaryFolder();
const write = (name: string, content: string | Buffer): void => writeFileSync(join(draft, name), content);
const writeJson = (name: string, value: unknown): void => write(name, `${JSON.stringify(value, null, 1)}\n`);

async function recordAnswers(name: string, copy: BuiltCopy, env: NodeJS.ProcessEnv = {}): Promise<void> {
  const answers = await copy.serve(LAST_DATASET, env, (server) => readRegister(copy, server));
  const exported = await hashResults(copy, ['legal/hill', 'legal/wave']);
  writeJson(name, { dataset: LAST_DATASET, answers, exported });
}

console.log('The embedded register');
const embedded = newCopy();
const registerFields = await tourRegister(embedded);
writeJson('register-fields.json', registerFields);
await recordAnswers('embedded-answers.json', embedded);
write('embedded-register.br', packFolder(join(embedded.folder, 'data/register')));
write('dataset-archive.br', packFolder(join(embedded.folder, 'data/datasets')));
write('files.br', packFolder(join(embedded.folder, 'files')));

console.log('The register in PostgreSQL');
const postgres = await startPostgres();
let calculationRevision: number;
try {
  const [copy, url] = [newCopy(), await postgres.createDatabase()];
  await tourRegister(copy, { DOSEG_DATABASE_URL: url });
  await recordAnswers('postgres-answers.json', copy, { DOSEG_DATABASE_URL: url });
  const dump = run('.', postgresProgram('pg_dump'), '--no-owner', '--no-privileges', '--inserts', url);
  // Without psql's own commands, and the comments that name the server's build, any client can run it.
  write('postgres-register.sql', dump.replaceAll(/^(\\(un)?restrict .*|--.*|)\n/gm, ''));
  calculationRevision = Number(/"calculationRevision":(\d+)/.exec(dump)?.[1]);
  ok(calculationRevision > 0, 'The register names no revision of the calculation.');
} finally {
  await postgres.stop();
}

console.log('Results, names and the API');
const { fields, ...results } = await demoResults(newCopy());
writeJson('results.json', { calculationRevision, ...results });
writeJson('demo-fields.json', fields);
const [oneOffFields, flags] = [await tourOneOffCommands(newCopy()), await flagsOf(newCopy())];
writeJson('one-off-fields.json', oneOffFields);
writeJson('flags.json', flags);
const steps = Object.keys({ ...fields, ...oneOffFields, ...registerFields }).map((step) => `doseg ${step} `);
const missed = Object.keys(flags).filter(
  (command) => flags[command].includes('--json') && !steps.some((step) => step.startsWith(`${command} `)),
);
ok(missed.length === 0, `These print JSON, but the tour has no step for them: ${missed.join(', ')}.`);
writeJson('exports.json', exportsOf(newCopy()));
// A test of the release holds this page to its table of settings.
const settings = readFileSync(join(root, 'docs/operators/settings.md'), 'utf8').match(/(?<=^\| `)[A-Z_]+(?=`)/gm);
writeJson('settings.json', { settings });
run(root, resolve('node_modules/.bin/buf'), 'build', '--exclude-source-info', '-o', join(draft, 'api.binpb'));

cpSync(draft, target, { recursive: true });
console.log(`Add to CHECKSUMS in tests/released/api.test.ts:\n  '${version}': '${checksumOf(target)}',`);
