import { type RegistryClient, undoWrite } from '@doseg/evaluation';
import { invalidInput, toFault } from '@doseg/fault';
import { integerFrom } from '@doseg/server';
import type { Command } from 'commander';
import { note, print, printJson, printWarnings } from '../output';
import { type ChangeOptions, addChangeOptions, reportChange } from '../register/change';
import { type AuditJson, auditJson } from '../register/json';
import { addSessionOptions, withSession } from '../register/session';
import { type ChangesJson, changeLines, changesJson } from '../register/station-changes';
import { counted, timeText } from '../text/register';

interface UndoOptions extends ChangeOptions {
  readonly dryRun?: boolean;
  readonly idempotencyKey?: string;
}

interface UndoJson extends ChangesJson {
  readonly undone: Pick<AuditJson, 'time' | 'actor' | 'reason'> & Record<'firstSequence' | 'lastSequence', number>;
}

export function define(command: Command): void {
  addChangeOptions(command)
    .argument('<sequence>', 'of any audit entry of the write, as `history` lists them', integerFrom(1))
    .option('--dry-run', 'say what it would undo, and change nothing')
    .option('--idempotency-key <key>', 'a second call with this key undoes nothing more');
  addSessionOptions(command, 'doseg undo 1312 --dry-run', 'doseg undo 1312 --reason "The wrong file" --wait').action(
    (sequence: number, options: UndoOptions) => {
      if (!options.dryRun && !options.reason?.trim())
        throw invalidInput('--reason <text> is required: why it is undone.');
      return withSession(options, ({ registry }) => undo(registry, sequence, options));
    },
  );
}

async function undo(registry: RegistryClient, sequence: number, options: UndoOptions): Promise<void> {
  const { reason = '', idempotencyKey = '', dryRun = false } = options;
  const request = { sequence, reason, idempotencyKey };
  const trial = await undoWrite(registry, { ...request, validateOnly: true }).catch((error: unknown) => {
    // A repeated call finds the stations changed by the first, whose answer its key still gives.
    if (dryRun || idempotencyKey === '' || toFault(error).code !== 'precondition') throw error;
    return undoWrite(registry, { ...request, validateOnly: false });
  });
  const json = undoJson(trial);
  // An import that changed nothing gives an earlier write's sequence, so the user must see which write this is.
  (options.json ? note : print)(undoText(json));
  printWarnings(json.warnings);

  if (!dryRun) {
    const { receipt } = await undoWrite(registry, { ...request, validateOnly: false });
    await reportChange(
      registry,
      { receipt, json, text: `${counted(json.changes.length, 'station')} put back.` },
      options,
    );
  } else if (options.json) printJson({ ...json, dryRun });
  else print('This was a dry run: nothing is stored.');
}

function undoJson({ firstEntry, lastSequence, changes }: Awaited<ReturnType<typeof undoWrite>>): UndoJson {
  const { sequence: firstSequence, time, actor, reason } = auditJson(firstEntry);
  return { undone: { firstSequence, lastSequence, time, actor, reason }, ...changesJson(changes) };
}

function undoText(json: UndoJson): string {
  const { firstSequence, lastSequence, time, actor, reason } = json.undone;
  const entries =
    firstSequence === lastSequence ? `entry ${firstSequence}` : `entries ${firstSequence}–${lastSequence}`;
  const write = `the write of ${timeText(time)} by ${actor}${reason && ` (${reason})`}, ${entries}`;
  return [`Undoing ${write}:`, ...changeLines(json)].join('\n');
}
