import type { Db } from '../database/tables';
import { artifactFaults } from './artifact-faults';
import { type ChainHead, readChainHead } from './extend-chain';
import { LINKS_PER_BATCH, NO_HASH } from './link';
import { type RecordFault, linkFaults } from './link-faults';
import { standingFaults } from './standing-faults';

const MAX_FAULTS_LISTED = 100;

export interface CheckOptions {
  /** A head that was kept elsewhere, which the chain must pass through. */
  readonly keptHead?: string;
  /** Unpacks only this station's artifacts, which is most of the work. All else is checked for every station. */
  readonly stationId?: string;
  readonly signal?: AbortSignal;
}

export interface RecordCheck {
  readonly head: ChainHead;
  /** The last entry that was linked by the upgrade, and not as it was written; 0 if none. */
  readonly sealedSequence: number;
  /** The entry after which the kept head was the chain's. */
  readonly keptSequence?: number;
  /** The first of them. None means that the record is intact. */
  readonly faults: RecordFault[];
  readonly faultCount: number;
}

/** Checks the chain, the rows that it covers, and where each station points. It needs no snapshot, and holds up no write. */
export async function checkRecord(db: Db, options: CheckOptions = {}): Promise<RecordCheck> {
  const { keptHead, stationId = '', signal } = options;
  const head = await readChainHead(db);
  const faults: RecordFault[] = [];
  let sealedSequence = 0;
  let keptSequence = keptHead === NO_HASH ? 0 : undefined;

  for (let after = Number.MIN_SAFE_INTEGER; ;) {
    signal?.throwIfAborted();
    const links = await db
      .selectFrom('links')
      .selectAll()
      .where('sequence', '>', after)
      .where('sequence', '<=', head.sequence)
      .orderBy('sequence')
      .limit(LINKS_PER_BATCH)
      .execute();
    faults.push(...(await linkFaults(db, links)));
    for (const { sequence, sealed, hash } of links) {
      if (sealed) sealedSequence = sequence;
      if (hash === keptHead) keptSequence = sequence;
      after = sequence;
    }
    if (links.length < LINKS_PER_BATCH) break;
  }

  const lost = keptHead !== undefined && keptSequence === undefined ? [lostHead(keptHead)] : [];
  const all = [lost, faults, await standingFaults(db), await artifactFaults(db, stationId, signal)].flat();
  return { head, sealedSequence, keptSequence, faults: all.slice(0, MAX_FAULTS_LISTED), faultCount: all.length };
}

function lostHead(keptHead: string): RecordFault {
  const message =
    `The head ${keptHead} is not in the chain. Unless it is mistyped or that of another register, the chain has been ` +
    'rewritten, cut short, or restored from an earlier backup.';
  return { stationId: '', message };
}
