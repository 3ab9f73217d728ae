import { type RegistryClient, importStations, storedStations } from '@doseg/evaluation';
import type { Register } from '@doseg/station-files';
import type { Command } from 'commander';
import { type RegisterFlags, addRegisterOptions, readRegisters } from '../options/register';
import { formatNumber, note, print, printJson, printWarnings } from '../output';
import { type ChangeOptions, addChangeOptions, reportChange } from '../register/change';
import { addSessionOptions, withSession } from '../register/session';
import { changeLines, changesJson } from '../register/station-changes';

interface ImportOptions extends ChangeOptions, RegisterFlags {
  readonly merge?: boolean;
  readonly dryRun?: boolean;
  readonly idempotencyKey?: string;
}

export function defineImport(command: Command): void {
  addChangeOptions(command)
    .description('Add, revise or revoke stations in a running register: all of them, or none')
    .argument('<file...>', 'CSV, XLSX, XLS, ODS, JSON or ITU T01 notices; several files are read as one register')
    .option('--merge', 'change only the columns that the file has; otherwise a known station is replaced whole')
    .option('--dry-run', 'say what it would do, and change nothing')
    .option('--idempotency-key <key>', 'a second import with this key changes nothing, whatever happened in between');
  addSessionOptions(
    addRegisterOptions(command),
    'doseg stations import fm.csv mf.csv --reason "First load" --wait',
    'doseg stations import holders.csv --merge --dry-run',
  ).action((files: string[], options: ImportOptions) =>
    withSession(options, async ({ registry }) => {
      const stored = { known: await storedStations(registry), merge: options.merge };
      await importRegister(registry, await readRegisters(files, options, stored), options);
    }),
  );
}

async function importRegister(registry: RegistryClient, register: Register, options: ImportOptions): Promise<void> {
  const { reason = '', idempotencyKey, dryRun = false } = options;
  const { entries, suppressions } = register;
  const request = { entries, suppressions, reason, idempotencyKey, validateOnly: dryRun };
  const { receipt, changes, ...counts } = await importStations(registry, request);
  const json = { ...counts, ...changesJson(changes) };
  printWarnings(json.warnings);
  if (!options.merge && json.warnings.some(({ code }) => code === 'cleared')) {
    note('Note: --merge keeps the values that a file has no column for.');
  }
  const done = Object.entries(counts).flatMap(([what, count]) => (count > 0 ? `${formatNumber(count)} ${what}` : []));
  const text = [...changeLines(json), `Stations: ${done.join(', ') || 'none changed'}.`].join('\n');
  if (dryRun) {
    if (options.json) printJson({ ...json, dryRun });
    else print(`${text} This was a dry run: nothing is stored.`);
    return;
  }
  await reportChange(registry, { receipt, json, text, canBeUndone: changes.length > 0 }, options);
}
