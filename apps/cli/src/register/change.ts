import { type RegistryClient, awaitCurrent } from '@doseg/evaluation';
import { Fault, required, toFault } from '@doseg/fault';
import type { Receipt } from '@doseg/proto/registry/v1/registry';
import type { Command } from 'commander';
import { note, print, printJson } from '../output';
import { ProgressBar } from '../progress-bar';
import { counted } from '../text/register';
import type { SessionOptions } from './session';

export interface ChangeOptions extends SessionOptions {
  readonly reason?: string;
  readonly wait?: boolean;
}

export interface Change {
  readonly receipt: Receipt | undefined;
  readonly json: object;
  readonly text: string;
  /** False when nothing changed: the receipt's sequence is then an earlier write's. */
  readonly canBeUndone?: boolean;
}

export function addChangeOptions(command: Command): Command {
  return command
    .option('--reason <text>', 'why, for the audit trail')
    .option('--wait', 'return when every station that this affects is evaluated again, or parked');
}

/** Says what a change did, after waiting for its evaluations if that was asked for. */
export async function reportChange(registry: RegistryClient, change: Change, options: ChangeOptions): Promise<void> {
  const { sequence, affected } = required(change.receipt, 'receipt');
  if (!options.json) print(`${change.text} ${counted(affected, 'station')} to evaluate.`);
  if (!options.json && change.canBeUndone) print(`\`doseg undo ${sequence}\` takes this back.`);
  const parked = options.wait ? await awaitWithBar(registry, sequence) : undefined;
  if (parked) note(`Warning: ${counted(parked, 'station')} could not be evaluated. \`doseg jobs\` says why.`);
  if (options.json) printJson({ ...change.json, sequence, affected, parked });
  else if (parked === 0) print('Their evaluations are current.');
}

async function awaitWithBar(registry: RegistryClient, sequence: number): Promise<number> {
  const bar = new ProgressBar();
  let most = 0;
  try {
    return await awaitCurrent(registry, sequence, (pending) => {
      most = Math.max(most, pending);
      bar.show(1 - pending / most, `${counted(pending, 'station')} to go`);
    });
  } catch (cause) {
    const { code, message } = toFault(cause);
    throw new Fault(code, `The change is made, but its evaluations could not be awaited. ${message}`, { cause });
  } finally {
    bar.clear();
  }
}
