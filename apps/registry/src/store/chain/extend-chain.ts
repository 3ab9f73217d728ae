import { inBatches } from '@doseg/concurrency';
import type { Db } from '../database/tables';
import { LINKS_PER_BATCH, NO_HASH, hashOfLink, readContents } from './link';

/** The end of the chain. Before the first entry its sequence is 0. */
export interface ChainHead {
  readonly sequence: number;
  readonly hash: string;
}

export async function readChainHead(db: Db): Promise<ChainHead> {
  const last = db.selectFrom('links').select(['sequence', 'hash']).orderBy('sequence', 'desc').limit(1);
  return (await last.executeTakeFirst()) ?? { sequence: 0, hash: NO_HASH };
}

/** Links a write's own entries, once all its rows are written. An earlier entry that has lost its link stays without. */
export async function extendChain(db: Db, sequences: readonly number[], sealed = false): Promise<void> {
  if (sequences.length === 0) return;
  let { hash } = await readChainHead(db);
  for (const batch of inBatches(sequences, LINKS_PER_BATCH)) {
    const rows = [];
    for (const [sequence, content] of await readContents(db, batch)) {
      const link = { sequence, sealed, ...content };
      hash = hashOfLink(hash, link);
      rows.push({ ...link, hash, parts: JSON.stringify(link.parts) });
    }
    await db.insertInto('links').values(rows).execute();
  }
}

/** Links the trail of a register from before the chain, as it stands. */
export async function sealTrail(db: Db): Promise<void> {
  const entries = await db.selectFrom('audit').select('sequence').orderBy('sequence').execute();
  const sequences = entries.map(({ sequence }) => sequence);
  await extendChain(db, sequences, true);
}
