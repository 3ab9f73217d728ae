import { type RegistryClient, importStations } from '@doseg/evaluation';
import type { Register } from '@doseg/station-files';
import type { Command } from 'commander';
import { type RegisterFlags, addRegisterOptions, readRegisters } from '../options/register';
import { formatNumber, print, printJson } from '../output';
import { type ChangeOptions, addChangeOptions, reportChange } from '../register/change';
import { addSessionOptions, withSession } from '../register/session';

interface ImportOptions extends ChangeOptions, RegisterFlags {
  readonly dryRun?: boolean;
  readonly idempotencyKey?: string;
}

export function defineImport(command: Command): void {
  addChangeOptions(command)
    .description('Add, revise or revoke stations in a running register: all of them, or none')
    .argument('<file...>', 'CSV, XLSX, XLS, ODS, JSON or ITU T01 notices; several files are read as one register')
    .option('--dry-run', 'say what it would do, and change nothing')
    .option('--idempotency-key <key>', 'a second import with this key changes nothing, whatever happened in between');
  addSessionOptions(
    addRegisterOptions(command),
    'doseg stations import fm.csv mf.csv --reason "First load" --wait',
  ).action(async (files: string[], options: ImportOptions) => {
    const register = await readRegisters(files, options);
    await withSession(options, ({ registry }) => importRegister(registry, register, options));
  });
}

async function importRegister(registry: RegistryClient, register: Register, options: ImportOptions): Promise<void> {
  const { reason = '', idempotencyKey, dryRun = false } = options;
  const { entries, suppressions } = register;
  const request = { entries, suppressions, reason, idempotencyKey, validateOnly: dryRun };
  const { receipt, ...json } = await importStations(registry, request);
  const done = Object.entries(json).flatMap(([what, count]) => (count > 0 ? `${formatNumber(count)} ${what}` : []));
  const text = `Stations: ${done.join(', ') || 'none changed'}.`;
  if (dryRun) {
    if (options.json) printJson({ ...json, dryRun });
    else print(`${text} This was a dry run: nothing is stored.`);
    return;
  }
  await reportChange(registry, { receipt, json, text }, options);
}
