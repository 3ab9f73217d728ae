import { inBatches } from '@doseg/concurrency';
import { Fault } from '@doseg/fault';
import type { Db } from '../database/tables';
import { idIn } from '../marks';
import type { ChainHead } from './extend-chain';
import { LINKS_PER_BATCH } from './link';
import { type RecordFault, linkFaults } from './link-faults';
import { LINKED_DETERMINATION, wrongLink } from './standing-faults';

const MAX_FAULTS_TOLD = 5;

/** Refuses a station that does not point to its latest determination. */
export async function checkLatestDetermination(db: Db, stationId: string): Promise<void> {
  const { determinationId, linked } = await db
    .selectFrom('stations')
    .select(['determinationId', LINKED_DETERMINATION.as('linked')])
    .where('id', '=', stationId)
    .executeTakeFirstOrThrow();
  if (determinationId !== linked)
    throw refusal(`The legal area of ${stationId}`, [wrongLink(stationId, 'determination', determinationId, linked)]);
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
    .select(['basisId', 'determinations.revisionIds'])
    .where('determinations.id', '=', id)
    .execute();
  if (!link && rows.length === 0) throw new Fault('not-found', `There is no determination ${id}.`);
  if (!link) throw refusal(name, [{ message: 'It has no link.' }]);
  const own = await linkFaults(db, [link]);
  if (own.length > 0) throw refusal(name, own);
  if (rows.length > 1) throw refusal(name, [{ message: 'Another has been added under its number.' }]);

  const [{ basisId, revisionIds }] = rows;
  for (const sequences of inBatches([basisId ?? 0, ...revisionIds], LINKS_PER_BATCH)) {
    const links = await db.selectFrom('links').selectAll().where(idIn('sequence', sequences)).execute();
    const linked = new Set(links.map(({ sequence }) => sequence));
    const unlinked = sequences.filter((sequence) => !linked.has(sequence));
    const faults = [
      ...unlinked.map((sequence) => ({ message: `Audit entry ${sequence}: it has no link.` })),
      ...(await linkFaults(db, links)),
    ];
    if (faults.length > 0) throw refusal(name, faults);
  }
  return link.sealed ? undefined : { sequence: link.sequence, hash: link.hash };
}

function refusal(what: string, faults: readonly Pick<RecordFault, 'message'>[]): Fault {
  const lines = [
    `${what} is refused, since its record has been altered.`,
    ...faults.slice(0, MAX_FAULTS_TOLD).map(({ message }) => message),
    '"doseg verify --all" lists every fault. Restore the register from a backup that verifies.',
  ];
  return new Fault('precondition', lines.join('\n'));
}
