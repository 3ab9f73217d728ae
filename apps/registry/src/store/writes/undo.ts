import { Fault } from '@doseg/fault';
import { someOf } from '@doseg/text';
import type { Ledger } from '../ledger';
import { type Revision, readWrite } from '../reads/writes';
import type { Action, AuditEntry, Receipt } from '../records';
import { type Held, type Transition, applyTransitions, readHeld } from '../transitions';
import { type StationChange, describeChange } from './station-change';
import { revising, revoking } from './stations';

export interface UndoResult {
  /** The first entry of the write that is undone, which says who made it, when and why. */
  readonly firstEntry: AuditEntry;
  readonly lastSequence: number;
  readonly changes: readonly StationChange[];
  readonly receipt: Receipt;
}

const STATIONS_NAMED = 10;
const BY_CALENDAR = "follows a decision's dates. Change those dates instead";
const REFUSALS: Partial<Record<Action, string>> = {
  started: BY_CALENDAR,
  expired: BY_CALENDAR,
  determined:
    'is a determination, and by Article 5 only another one changes a legal area. Annul one that was entered in error',
  adopted:
    'is an adoption, and by Article 5 only a determination changes a legal area. Annul one that was entered in error',
  annulled: 'is an annulment. Determine or adopt the area again instead',
  'basis-changed': 'is a change of the terrain or the method. Start the services with the earlier ones instead',
  retried: 'only queued a job again, and changed no station',
};

/** Puts back, as new revisions, all that the write of one audit entry changed. A station that it added is revoked. */
export async function undoWrite(ledger: Ledger, sequence: number, validateOnly: boolean): Promise<UndoResult> {
  const steps = await readWrite(ledger.db, sequence);
  const unrevised = steps.find(({ revises }) => !revises)?.entry;
  if (unrevised) {
    throw new Fault(
      'precondition',
      `Entry ${sequence} cannot be undone: it ${REFUSALS[unrevised.action] ?? BY_CALENDAR}.`,
    );
  }
  const held = await readHeld(
    ledger.db,
    steps.map(({ entry }) => entry.stationId),
  );
  const changedSince: string[] = [];
  const transitions = steps.flatMap(({ entry, earlier }) => {
    const now = held.get(entry.stationId);
    if (now?.revisionId === entry.sequence) return { ...restoring(ledger, now, earlier), undoes: entry.sequence };
    changedSince.push(`${entry.stationId} (entry ${now?.revisionId ?? '?'})`);
    return [];
  });
  if (changedSince.length > 0) {
    const stations = someOf(changedSince, STATIONS_NAMED);
    throw new Fault('precondition', `Entry ${sequence} cannot be undone. Changed since its write: ${stations}.`);
  }

  const { receipt } = await applyTransitions(ledger, validateOnly ? [] : transitions);
  const [{ entry: firstEntry }] = steps;
  return {
    firstEntry,
    lastSequence: firstEntry.sequence + steps.length - 1,
    changes: transitions.map(describeChange),
    receipt,
  };
}

function restoring(ledger: Ledger, now: Held, earlier: Revision | undefined): Transition {
  if (earlier && !earlier.revoked) return revising(ledger, now, earlier.station);
  return { ...revoking(now), station: earlier?.station ?? now.station };
}
