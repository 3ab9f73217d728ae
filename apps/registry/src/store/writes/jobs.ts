import type { Scenario } from '@doseg/evaluation';
import { Fault } from '@doseg/fault';
import type { Grid } from '@doseg/grid';
import { sql } from 'kysely';
import { type Db, WITHOUT_FLUSH } from '../database/tables';
import type { Ledger } from '../ledger';
import { NOT_STALE, NO_JOB, idIn, mark } from '../marks';
import { presentDifference, readAdoptedArea, readDetermination } from '../reads/determinations';
import { type StoredEvaluation, readEvaluation } from '../reads/evaluations';
import { type Inputs, type Standing, readInputs, readScenario, readStanding, revisionIdsOf } from '../reads/inputs';
import type { Receipt } from '../records';

/** One evaluation to make. */
export interface Job {
  readonly token: string;
  readonly scenario: Scenario;
  readonly calculationRevision: number;
  readonly previous?: StoredEvaluation;
  readonly determined?: Verdicts & { readonly determinationId: number; readonly baseline?: Verdicts };
}

interface Verdicts {
  readonly grid: Grid;
  /** The hash of their artifact. */
  readonly verdicts: string;
}

/** Of a station that a write has made current. */
export interface Cleared {
  readonly staleSeconds: number;
}

/** A result counts only while its inputs, and the determination that it was compared with, are the present ones. */
export function tokenOf(inputs: Inputs, { determinationId }: Standing): string {
  return `${inputs.key}.${determinationId ?? 0}`;
}

export function cleared(ledger: Ledger, { staleTime }: Standing): Cleared {
  return { staleSeconds: Math.max(0, Date.parse(ledger.time) - Number(staleTime)) / 1000 };
}

/** Gives no job when the station is not pending, or when its latest evaluation still holds and it is cleared. */
export async function startJob(ledger: Ledger, stationId: string): Promise<{ job?: Job; cleared?: Cleared }> {
  const { db } = ledger;
  const standing = await readStanding(db, stationId);
  if (standing?.state !== 'pending' || !standing.basis) return {};
  const inputs = await readInputs(db, standing, standing.basis);
  const previous = standing.evaluationId === null ? undefined : await readEvaluation(db, standing.evaluationId);
  const station = db.updateTable('stations').where('id', '=', stationId);

  if (previous?.inputsKey === inputs.key && (await isCompared(db, previous, standing))) {
    await station.set({ ...NOT_STALE, state: 'current' }).execute();
    ledger.emit(stationId, { kind: 'evaluation.confirmed', evaluationId: previous.detail.evaluation.id });
    return { cleared: cleared(ledger, standing) };
  }

  await station.set({ job: 'running' }).returning(WITHOUT_FLUSH).execute();
  const { basis } = standing.basis;
  const job: Job = {
    token: tokenOf(inputs, standing),
    scenario: await readScenario(db, basis, revisionIdsOf(inputs)),
    calculationRevision: basis.calculationRevision,
    previous,
    determined: standing.determinationId === null ? undefined : await determinedArea(db, standing.determinationId),
  };
  return { job };
}

/** After an annulment, an evaluation whose inputs still hold may yet have to be compared with the area that stands. */
async function isCompared(db: Db, previous: StoredEvaluation, { determinationId }: Standing): Promise<boolean> {
  if (determinationId === null) return true;
  const determination = await readDetermination(db, determinationId);
  return presentDifference(previous.detail.evaluation, determination, previous.difference) !== undefined;
}

async function determinedArea(db: Db, determinationId: number): Promise<Job['determined']> {
  const { grid, artifacts } = await db
    .selectFrom('determinations')
    .innerJoin('evaluations', 'evaluations.id', 'evaluationId')
    .select(['grid', 'artifacts'])
    .where('determinations.id', '=', determinationId)
    .executeTakeFirstOrThrow();
  const evaluated = { grid, verdicts: artifacts.verdicts };
  const adopted = await readAdoptedArea(db, determinationId);
  if (!adopted) return { determinationId, ...evaluated };
  return { determinationId, grid: adopted.grid, verdicts: adopted.artifacts.verdicts, baseline: evaluated };
}

/** Only a job that was running, or the named one, which could not start. One that a later change has queued has not failed yet. */
export async function parkJob(
  ledger: Ledger,
  { stationId, jobId }: { stationId: string; jobId: string },
  reason: string,
): Promise<boolean> {
  const parked = await ledger.db
    .updateTable('stations')
    .set({ ...NO_JOB, state: 'parked', parkedReason: reason })
    .where('id', '=', stationId)
    .where(sql<boolean>`(job = 'running' or job_id::text = ${jobId})`)
    .returning('id')
    .executeTakeFirst();
  if (parked) ledger.emit(stationId, { kind: 'job.parked', reason });
  return parked !== undefined;
}

/** With no ids, every parked job. */
export async function retryJobs(
  ledger: Ledger,
  ids: readonly string[],
): Promise<{ stationIds: string[]; receipt: Receipt }> {
  const parked = await ledger.db
    .selectFrom('stations')
    .innerJoin('revisions', 'revisions.id', 'revisionId')
    .select(['stationId', 'revision'])
    .where('state', '=', 'parked')
    .where(ids.length > 0 ? idIn('stationId', ids) : sql<boolean>`true`)
    .orderBy('stationId')
    .execute();
  const found = new Set(parked.map(({ stationId }) => stationId));
  const others = ids.filter((id) => !found.has(id));
  if (others.length > 0) throw new Fault('precondition', `There is no parked job for ${others.join(', ')}.`);

  for (const station of parked) {
    ledger.emit(station.stationId, {
      kind: 'job.retried',
      change: ledger.audit({ action: 'retried', ...station, fields: [] }),
    });
  }
  await mark(ledger, idIn('id', [...found]));
  return { stationIds: [...found], receipt: ledger.receipt(found.size) };
}
