import { Fault } from '@doseg/fault';
import { checkLatestDetermination } from '../chain/check-determination';
import type { Ledger } from '../ledger';
import { idIn, mark } from '../marks';
import { latestNotAnnulled, presentDifference } from '../reads/determinations';
import { readEvaluation } from '../reads/evaluations';
import { readStanding } from '../reads/inputs';
import { type StationStatus, readStatus } from '../reads/stations';
import type { Determination, Receipt } from '../records';
import { departureKeyOf } from './results';

export interface AnnulmentRequest {
  readonly stationId: string;
  /** The determination that the determiner has seen, or 0 for whichever stands. */
  readonly determinationId: number;
}

export interface Annulled {
  readonly annulled: Determination;
  /** The one that stands again. */
  readonly standing?: Determination;
  readonly receipt: Receipt;
}

/** Marks the determination that stands as entered in error, for the ledger's reason. Nothing is deleted. */
export async function annul(ledger: Ledger, request: AnnulmentRequest): Promise<Annulled> {
  const { db, time, author } = ledger;
  const { stationId } = request;
  const status = await readStatus(db, stationId);
  // Moving the station on would cover up that it had been made to point elsewhere.
  await checkLatestDetermination(db, stationId);
  const { determination, record } = status;
  if (!determination) throw new Fault('precondition', `${stationId} has no legal area, so there is nothing to annul.`);
  const { id: determinationId, decisionNumber } = determination;
  if (request.determinationId !== 0 && request.determinationId !== determinationId) {
    throw new Fault(
      'conflict',
      `The determination that stands for ${stationId} is ${determinationId}, not ${request.determinationId}. Review that one.`,
    );
  }

  const facts = Object.entries({ determinationId, decisionNumber });
  const fields = facts.map(([field, value]) => ({ field, before: '', after: String(value) }));
  const { sequence } = ledger.audit({ action: 'annulled', stationId, revision: record.revision, fields });
  const annulment = { ...author, time };
  await db
    .insertInto('annulments')
    .values({ determinationId, stationId, sequence, record: JSON.stringify(annulment) })
    .execute();

  const annulled = { ...determination, annulment };
  const standing = await latestNotAnnulled(db, stationId);
  ledger.emit(stationId, { kind: 'area.annulled', annulled, standing });
  return { annulled, standing, receipt: ledger.receipt(await reinstate(ledger, status, standing)) };
}

/** Points the station to what stands, with its departure from that. Gives 1 if a job must work it out, and else 0. */
async function reinstate(ledger: Ledger, status: StationStatus, standing: Determination | undefined): Promise<number> {
  const { db } = ledger;
  const { evaluation, state } = status;
  const { id } = status.record.station;
  const stored = evaluation && (await readEvaluation(db, evaluation.id));
  const difference = stored && standing && presentDifference(evaluation, standing, stored.difference);
  const departureKey = stored ? departureKeyOf(difference, stored.detail.artifacts) : null;

  if ((await readStanding(db, id))?.departureKey) ledger.emit(id, { kind: 'departure.ended' });
  if (evaluation && difference?.departs) ledger.emit(id, { kind: 'departure.raised', evaluation, difference });
  await db
    .updateTable('stations')
    .set({ determinationId: standing?.id ?? null, departureKey })
    .where('id', '=', id)
    .execute();

  // A job that is running compares with the annulled area, so its result will be dropped.
  const needsJob = state === 'pending' || (state === 'current' && standing !== undefined && !difference);
  return needsJob ? (await mark(ledger, idIn('id', [id]))).length : 0;
}
