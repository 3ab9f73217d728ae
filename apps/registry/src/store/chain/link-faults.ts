import type { Db } from '../database/tables';
import { idIn } from '../marks';
import type { Link, Part } from '../records';
import { type Content, NO_HASH, hashOfLink, readContents } from './link';

/** One thing in the register that is not as Doseg wrote it. */
export interface RecordFault {
  /** Empty when it concerns no one station. */
  readonly stationId: string;
  /** The place and the cause. */
  readonly message: string;
}

const PARTS: readonly Part[] = ['entry', 'revision', 'basis', 'determination', 'evaluation', 'adoption', 'annulment'];

/** Holds each link against the one before it, as stored, and against its rows. So one change gives one fault. */
export async function linkFaults(db: Db, links: readonly Link[]): Promise<RecordFault[]> {
  if (links.length === 0) return [];
  const sequences = links.map(({ sequence }) => sequence);
  const contents = await readContents(db, sequences);
  const hashes = await hashesBefore(db, links);
  return links.flatMap((link) => {
    const previousHash = hashes.get(link.sequence - 1);
    const causes =
      previousHash === undefined
        ? ['the link before it has been deleted']
        : hashOfLink(previousHash, link) === link.hash
          ? changedParts(link, contents.get(link.sequence) as Content)
          : ['its link, or the one before it, has been changed'];
    return causes.map((cause) => ({ stationId: link.stationId, message: `${placeOf(link)}: ${cause}.` }));
  });
}

async function hashesBefore(db: Db, links: readonly Link[]): Promise<Map<number, string>> {
  const hashes = new Map([[0, NO_HASH], ...links.map(({ sequence, hash }) => [sequence, hash] as const)]);
  const others = links.map(({ sequence }) => sequence - 1).filter((sequence) => !hashes.has(sequence));
  if (others.length === 0) return hashes;
  const rows = await db.selectFrom('links').select(['sequence', 'hash']).where(idIn('sequence', others)).execute();
  for (const { sequence, hash } of rows) hashes.set(sequence, hash);
  return hashes;
}

function changedParts({ parts, determinationId }: Link, now: Content): string[] {
  const determination = determinationId === null ? 'a determination' : `determination ${determinationId}`;
  const names: Record<Part, string> = {
    entry: 'the entry',
    revision: "the station's revision",
    basis: 'the basis',
    determination,
    evaluation: `the evaluation of ${determination}`,
    adoption: `the adopted area of ${determination}`,
    annulment: 'an annulment',
  };
  const changed = PARTS.filter((part) => parts[part] !== now.parts[part]);
  return (
    changed
      // The evaluation is found through the determination, so it may itself be untouched.
      .filter((part) => part !== 'evaluation' || !changed.includes('determination'))
      .map((part) => `${names[part]} has been ${!parts[part] ? 'added' : now.parts[part] ? 'changed' : 'deleted'}`)
  );
}

function placeOf({ sequence, stationId }: Link): string {
  return `Audit entry ${sequence}${stationId === '' ? '' : ` (${stationId})`}`;
}
