import type { Grid } from '@doseg/grid';
import { sql } from 'kysely';
import type { Db } from '../database/tables';

/** The verdicts of an evaluation: where they lie, and the hash of their artifact. */
export interface VerdictRaster {
  readonly grid: Grid;
  readonly hash: string;
}

export interface PossibleCoverer {
  readonly stationId: string;
  readonly name: string;
  readonly frequencyHz: number;
  readonly current: boolean;
  readonly evaluationId: number | null;
  readonly evaluated: VerdictRaster | null;
  readonly determined: VerdictRaster | null;
}

/** Every station in force that has an evaluation or a determination, by id. */
export function listPossibleCoverers(db: Db): Promise<PossibleCoverer[]> {
  const raster = sql`json_build_object('grid', grid, 'hash', artifacts ->> 'verdicts')`;
  const rasterOf = (id: string) => sql<VerdictRaster | null>`
    (select ${raster} from evaluations where id = ${sql.ref(id)})`;
  const adopted = sql`(select ${raster} from adoptions where determination_id = determinations.id)`;
  return db
    .selectFrom('stations')
    .innerJoin('revisions', 'revisions.id', 'revisionId')
    .leftJoin('determinations', 'determinations.id', 'determinationId')
    .select([
      'revisions.stationId',
      'frequencyHz',
      'stations.evaluationId',
      sql<string>`station ->> 'name'`.as('name'),
      sql<boolean>`state = 'current'`.as('current'),
      rasterOf('stations.evaluationId').as('evaluated'),
      sql<VerdictRaster | null>`coalesce(${adopted}, ${rasterOf('determinations.evaluationId')})`.as('determined'),
    ])
    .where('validity', '=', 'in-force')
    .where((row) => row('stations.evaluationId', 'is not', null).or('determinationId', 'is not', null))
    .orderBy('stations.id')
    .execute();
}
