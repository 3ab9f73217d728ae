import { restoreBackup } from '@doseg/app-registry';
import { SETTINGS, archiveFolderOf, databaseOf, parserOf, readSettings } from '@doseg/server';
import type { Command } from 'commander';
import { interruptibly } from '../interruption';
import { print, printJson, printWarnings } from '../output';
import { contentsJson, contentsText, missingWarnings } from '../register/backup-contents';

interface RestoreOptions {
  readonly data?: string;
  readonly acceptBrokenRecord?: boolean;
  readonly json?: boolean;
}

const EXAMPLES = `
Examples:
  doseg restore register.backup --data restored
  DOSEG_DATABASE_URL=postgres://doseg@db.example/doseg doseg restore register.backup --data /data

The register must be stopped, and never have had a station.`;

export function define(command: Command): void {
  const { variable, fallback } = SETTINGS.dataFolder;
  const data = `gets the datasets, and the register unless DOSEG_DATABASE_URL is set (default: ${fallback}, env: ${variable})`;
  command
    .argument('<file>', 'a file that `doseg backup` wrote')
    .option('--data <dir>', data, parserOf('dataFolder'))
    .option('--accept-broken-record', 'restore a record that fails its check, to examine it as evidence')
    .option('--json', 'print the result as JSON')
    .addHelpText('after', EXAMPLES)
    .action(restore);
}

async function restore(file: string, { data, acceptBrokenRecord, json }: RestoreOptions): Promise<void> {
  const settings = readSettings({ ...process.env, ...(data && { [SETTINGS.dataFolder.variable]: data }) });
  const [database, archiveFolder] = [databaseOf(settings), archiveFolderOf(settings)];
  const { head, recordFaults, foreignTables, ...restored } = await interruptibly((signal) =>
    restoreBackup({ file, database, archiveFolder, acceptBrokenRecord, signal }),
  );
  const contents = contentsJson(restored);
  printWarnings([
    ...missingWarnings(contents),
    ...foreignTables.map((name) => ({
      message: `Table ${JSON.stringify(name)} is no part of a register, and is left out.`,
    })),
    ...recordFaults.map((fault) => ({ message: `The record is broken. ${fault}` })),
  ]);
  const [kind, place] = 'folder' in database ? ['embedded', database.folder] : ['postgres', 'PostgreSQL'];
  if (json) printJson({ file, database: kind, archiveFolder, ...contents, head, recordFaults, foreignTables });
  else {
    print(`Restored ${contentsText(contents)}.`);
    print(`The register is in ${place}, and the datasets in ${archiveFolder}.`);
    print(`The chain's head, at entry ${head.sequence}: ${head.hash}`);
  }
}
