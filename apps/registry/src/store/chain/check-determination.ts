import { inBatches } from '@doseg/concurrency';
import { Fault } from '@doseg/fault';
import { type SqlBool, sql } from 'kysely';
import type { Db } from '../database/tables';
import { idIn } from '../marks';
import type { ChainHead } from './extend-chain';
import { LINKS_PER_BATCH } from './link';
import { type RecordFault, linkFaults } from './link-faults';
import { LINKED_DETERMINATION, wrongLink } from './standing-faults';

const MAX_FAULTS_TOLD = 5;

type Finding = Pick<RecordFault, 'message'>;

/** Refuses a station that does not point to its latest determination. */
export async function checkLatestDetermination(db: Db, stationId: string): Promise<void> {
  const { determinationId, linked } = await db
    .selectFrom('stations')
    .select(['determinationId', LINKED_DETERMINATION.as('linked')])
    .where('id', '=', stationId)
    .executeTakeFirstOrThrow();
  const faults = await annulmentFaults(db, stationId);
  if (determinationId !== linked) faults.push(wrongLink(stationId, 'determination', determinationId, linked));
  if (faults.length > 0) throw refusal(`The legal area of ${stationId}`, faults);
}

/**
 * Refuses a determination unless it, its evaluation, its basis and every revision that it read match their links.
 * Gives the head that it made, or nothing for one from before the chain. Artifacts are checked by whoever unpacks them.
 */
export async function checkDetermination(db: Db, id: number): Promise<ChainHead | undefined> {
  const name = `Determination ${id}`;
  const link = await db.selectFrom('links').selectAll().where('determinationId', '=', id).executeTakeFirst();
  const rows = await db
    .selectFrom('determinations')
    .leftJoin('evaluations', 'evaluations.id', 'evaluationId')
    .leftJoin('adoptions', 'adoptions.determinationId', 'determinations.id')
    .select(['basisId', 'determinations.revisionIds', 'adoptions.sequence as adoptionSequence'])
    .where('determinations.id', '=', id)
    .execute();
  if (!link && rows.length === 0) throw new Fault('not-found', `There is no determination ${id}.`);
  if (!link) throw refusal(name, [{ message: 'It has no link.' }]);
  const own = [...(await linkFaults(db, [link])), ...(await annulmentFaults(db, link.stationId))];
  if (own.length > 0) throw refusal(name, own);
  if (rows.length > 1) throw refusal(name, [{ message: 'Another has been added under its number.' }]);

  const [{ basisId, revisionIds, adoptionSequence }] = rows;
  if ((adoptionSequence ?? link.sequence) !== link.sequence)
    throw refusal(name, [{ message: 'An adopted area has been added to it.' }]);
  for (const sequences of inBatches([basisId ?? 0, ...revisionIds], LINKS_PER_BATCH)) {
    const faults = await entryFaults(db, sequences);
    if (faults.length > 0) throw refusal(name, faults);
  }
  return link.sealed ? undefined : { sequence: link.sequence, hash: link.hash };
}

/** Of the annulments that a station's rows have, and of those that the chain has for it. */
async function annulmentFaults(db: Db, stationId: string): Promise<Finding[]> {
  const stored = db
    .selectFrom('annulments')
    .innerJoin('determinations', 'determinations.id', 'determinationId')
    .select('annulments.sequence')
    .where('determinations.stationId', '=', stationId);
  const linked = db
    .selectFrom('links')
    .select('sequence')
    .where('stationId', '=', stationId)
    .where(sql<SqlBool>`parts ->> 'annulment' is not null`);
  const sequences = (await stored.union(linked).execute()).map(({ sequence }) => sequence);
  return sequences.length === 0 ? [] : entryFaults(db, sequences);
}

async function entryFaults(db: Db, sequences: readonly number[]): Promise<Finding[]> {
  const links = await db.selectFrom('links').selectAll().where(idIn('sequence', sequences)).execute();
  const linked = new Set(links.map(({ sequence }) => sequence));
  const unlinked = sequences.filter((sequence) => !linked.has(sequence));
  return [
    ...unlinked.map((sequence) => ({ message: `Audit entry ${sequence}: it has no link.` })),
    ...(await linkFaults(db, links)),
  ];
}

function refusal(what: string, faults: readonly Finding[]): Fault {
  const lines = [
    `${what} is refused, since its record has been altered.`,
    ...faults.slice(0, MAX_FAULTS_TOLD).map(({ message }) => message),
    '"doseg verify --all" lists every fault. Restore the register from a backup that verifies.',
  ];
  return new Fault('precondition', lines.join('\n'));
}
