import type { Author, Ledger } from './ledger';
import { type Transition, applyTransitions, selectHeld } from './transitions';
import { validityOn } from './validity';

export const CALENDAR: Author = { actor: 'doseg', reason: "The decision's dates of validity" };

const DAY_MS = 86_400_000;

/** Starts and expires the decisions whose day has come. */
export async function followCalendar(ledger: Ledger, today: string): Promise<void> {
  // A replica whose clock is a little behind must not undo midnight. A clock that was far ahead must be recoverable.
  const behind = Date.parse(ledger.head.today) - Date.parse(today);
  if (behind >= 0 && behind <= DAY_MS) return;
  ledger.head.today = today;

  const dated = await selectHeld(ledger.db)
    .where('validity', '<>', 'revoked')
    .where((row) => row.or([row('validFrom', 'is not', null), row('validUntil', 'is not', null)]))
    .execute();
  const transitions = dated.flatMap((before): Transition[] => {
    const validity = validityOn(today, before.station);
    if (validity === before.validity) return [];
    const action = validity === 'in-force' ? 'started' : validity === 'expired' ? 'expired' : 'updated';
    return [{ before, station: before.station, validity, action, revises: false }];
  });
  await applyTransitions(ledger, transitions);
}
