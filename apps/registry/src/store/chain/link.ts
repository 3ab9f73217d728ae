// The format of a link. Heads are printed in decisions, so it never changes: a later release may add a part, and nothing else.
import { sha256 } from '@doseg/file-io';
import { sql } from 'kysely';
import type { Db } from '../database/tables';
import type { Link, Part } from '../records';

/** Bounds the memory of sealing and checking, since an evaluation's summary may be large. */
export const LINKS_PER_BATCH = 500;

/** What the first link follows. */
export const NO_HASH = '0'.repeat(64);

/** What an audit entry's rows hold now. */
export type Content = Pick<Link, 'stationId' | 'determinationId' | 'parts'>;

interface PartRow {
  readonly sequence: number;
  readonly part: Part;
  readonly columns: unknown[];
}

export function hashOfLink(previousHash: string, link: Omit<Link, 'hash'>): string {
  const { sequence, stationId, determinationId, sealed, parts } = link;
  return sha256(JSON.stringify([previousHash, sequence, stationId, determinationId, sealed, parts]));
}

/** The hashing is done here, since the database's owner can replace its functions. */
export async function readContents(db: Db, sequences: readonly number[]): Promise<Map<number, Content>> {
  const contents = new Map<number, Content>(
    sequences.map((sequence) => [sequence, { stationId: '', determinationId: null, parts: {} }]),
  );
  for (const { sequence, part, columns } of await readParts(db, sequences)) {
    const { stationId, determinationId, parts } = contents.get(sequence) as Content;
    contents.set(sequence, {
      stationId: part === 'entry' ? (columns[0] as string) : stationId,
      determinationId: part === 'determination' ? (columns[0] as number) : determinationId,
      // A second row for one part must not hide behind the first.
      parts: { ...parts, [part]: sha256(parts[part] ?? '', JSON.stringify(columns)) },
    });
  }
  return contents;
}

async function readParts(db: Db, sequences: readonly number[]): Promise<PartRow[]> {
  // The range keeps this quick under a plan that was cached while the tables were small.
  const wanted = (column: string) => sql`
    ${sql.ref(column)} between ${Math.min(...sequences)} and ${Math.max(...sequences)}
    and ${sql.ref(column)} = any(${sequences})`;
  const { rows } = await sql<PartRow>`
    select sequence, 'entry' as part, json_build_array(station_id, technical, entry::text) as columns
      from audit where ${wanted('sequence')}
    union all
    select id, 'revision', json_build_array(station_id, revision, etag, revoked, technical_hash, station::text)
      from revisions where ${wanted('id')}
    union all
    select id, 'basis', json_build_array(hash, basis::text)
      from bases where ${wanted('id')}
    union all
    select sequence, 'determination', json_build_array(id, station_id, evaluation_id, revision_ids, record::text)
      from determinations where ${wanted('sequence')}
    union all
    select sequence, 'evaluation', json_build_array(
        e.id, e.station_id, basis_id, e.revision_ids, inputs_key, limiting_ids,
        e.record::text, grid::text, artifacts::text, difference::text, summary_json)
      from determinations join evaluations e on e.id = evaluation_id where ${wanted('sequence')}
    union all
    select sequence, 'adoption', json_build_array(determination_id, station_id, grid::text, artifacts::text, summary_json)
      from adoptions where ${wanted('sequence')}
    union all
    select sequence, 'annulment', json_build_array(determination_id, station_id, record::text)
      from annulments where ${wanted('sequence')}`.execute(db);
  return rows.sort((a, b) => (a.part < b.part ? -1 : Number(a.part > b.part)));
}
