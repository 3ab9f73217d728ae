import { changeWarnings, emptiedFields } from '@doseg/act';
import { replacementToMessage, stationFromMessage } from '@doseg/api';
import { required } from '@doseg/fault';
import { registerValues } from '@doseg/station-files';
import type { Command } from 'commander';
import { formatTable, print, printJson, printWarnings } from '../output';
import { columnNames, withAssignments } from '../register/assignments';
import { type ChangeOptions, addChangeOptions, reportChange } from '../register/change';
import { flatStatus, recordJson, statusJson } from '../register/json';
import { type SessionOptions, addSessionOptions, readStatus, withSession } from '../register/session';

interface EditOptions extends ChangeOptions {
  readonly etag?: string;
}

const ETAG = ['--etag <etag>', 'from `stations show`: refuse if the station has changed since'] as const;

export function defineShow(command: Command): void {
  command.description("Show a station's parameters in a running register").argument('<id>', 'the station');
  addSessionOptions(command, 'doseg stations show si-krvavec-98900').action(show);
}

export function defineSet(command: Command): void {
  addChangeOptions(command)
    .description("Change some of a station's parameters")
    .argument('<id>', 'the station')
    .argument('<column=value...>', `an empty value removes one. The columns: ${columnNames().join(', ')}`)
    .option(...ETAG);
  addSessionOptions(
    command,
    'doseg stations set si-krvavec-98900 erp_kw=50 antenna_height_m=80 --reason "Application 12/2026" --wait',
    'doseg stations set si-krvavec-98900 attenuation_db="0 0 6 3" valid_until=2035-12-31',
  ).action(set);
}

export function defineRevoke(command: Command): void {
  addChangeOptions(command)
    .description('Take a station off the air; its history and its determinations stay')
    .argument('<id>', 'the station')
    .option(...ETAG);
  addSessionOptions(command, 'doseg stations revoke si-krvavec-98900 --reason "Licence returned"').action(revoke);
}

async function show(id: string, options: SessionOptions): Promise<void> {
  const status = statusJson(await withSession(options, ({ registry }) => readStatus(registry, id)));
  const { revision, etag, validity } = status.parameters;
  const values = Object.entries({ ...registerValues(status.parameters), validity, revision, etag });
  const rows = values.map(([column, value]) => [column, String(value)]);
  if (options.json) printJson(flatStatus(status));
  else print(formatTable(['Column', 'Value'], rows));
}

function set(id: string, assignments: string[], options: EditOptions): Promise<void> {
  return withSession(options, async ({ registry }) => {
    const before = required((await readStatus(registry, id)).record, 'record');
    const stored = stationFromMessage(before.station, id);
    const revised = withAssignments(stored, assignments);
    const warnings = changeWarnings(stored, revised);
    const emptied = emptiedFields(
      revised,
      warnings.map(({ field }) => field),
    );
    const station = replacementToMessage({ station: revised, emptied });
    const { etag = before.etag, reason = '' } = options;
    const { record, receipt } = await registry.updateStation({ station, etag, reason, idempotencyKey: '' });
    const json = { ...recordJson(record), warnings };
    printWarnings(json.warnings);
    const canBeUndone = json.revision !== before.revision;
    const text = canBeUndone ? `${id} is at revision ${json.revision}.` : `${id} was already so.`;
    await reportChange(registry, { receipt, json, text, canBeUndone }, options);
  });
}

function revoke(stationId: string, options: EditOptions): Promise<void> {
  return withSession(options, async ({ registry }) => {
    const { reason = '', etag = required((await readStatus(registry, stationId)).record, 'record').etag } = options;
    const { record, receipt } = await registry.revokeStation({ stationId, etag, reason, idempotencyKey: '' });
    await reportChange(
      registry,
      { receipt, json: recordJson(record), text: `${stationId} is revoked.`, canBeUndone: true },
      options,
    );
  });
}
