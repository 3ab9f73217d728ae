import { invalidInput } from '@doseg/fault';
import { Validity } from '@doseg/proto/registry/v1/records';
import type { Register } from '@doseg/registers';
import { type RegistryClient, importStations } from '@doseg/registry-client';
import type { Command } from 'commander';
import { type RegisterFlags, addRegisterOptions, readRegisters } from '../options/register';
import { formatNumber, print, printJson } from '../output';
import { type ChangeOptions, addChangeOptions, reportChange } from '../register/change';
import { addSessionOptions, listStatuses, withSession } from '../register/session';

interface ImportOptions extends ChangeOptions, RegisterFlags {
  readonly dryRun?: boolean;
  readonly idempotencyKey?: string;
}

export function defineImport(command: Command): void {
  addChangeOptions(command)
    .description('Add or revise stations in a running register: all of them, or none')
    .argument('<file...>', 'CSV, XLSX, JSON or ITU T01 notices; several files are read as one register')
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
  const revocations = await revocationsOf(registry, register);
  const request = { entries: register.entries, reason, idempotencyKey, validateOnly: dryRun };
  const { receipt, ...counts } = await importStations(registry, request);
  const json = { ...counts, revoked: revocations.length };
  const done = Object.entries(json).flatMap(([what, count]) => (count > 0 ? `${formatNumber(count)} ${what}` : []));
  const text = `Stations: ${done.join(', ') || 'none changed'}.`;
  if (dryRun) {
    if (options.json) printJson({ ...json, dryRun });
    else print(`${text} This was a dry run: nothing is stored.`);
    return;
  }

  let { sequence = 0, affected = 0 } = receipt ?? {};
  for (const revocation of revocations) {
    const revoked = await registry.revokeStation({ ...revocation, reason, idempotencyKey: '' });
    sequence = revoked.receipt?.sequence ?? sequence;
    affected += revoked.receipt?.affected ?? 0;
  }
  await reportChange(registry, { receipt: { sequence, affected }, json, text }, options);
}

/** The stations that ITU notices suppress. A notice whose target the register lacks stops the whole import. */
async function revocationsOf(
  registry: RegistryClient,
  { entries, suppressions }: Register,
): Promise<{ stationId: string; etag: string }[]> {
  const modifications = entries.flatMap(({ station: { id }, place, modifies }) => (modifies ? { id, place } : []));
  const targets = [...modifications, ...suppressions];
  if (targets.length === 0) return [];
  const validities = [Validity.IN_FORCE, Validity.UPCOMING, Validity.EXPIRED, Validity.REVOKED];
  const statuses = await listStatuses(registry, { validities });
  const records = new Map(statuses.map(({ record }) => [record?.station?.id, record]));
  const unknown = targets.filter(({ id }) => !records.has(id));
  if (unknown.length > 0) throw invalidInput(unknown.map(({ id, place }) => `${place}: the register has no ${id}.`));
  return suppressions.flatMap(({ id }) => {
    const record = records.get(id);
    return record && record.validity !== Validity.REVOKED ? { stationId: id, etag: record.etag } : [];
  });
}
