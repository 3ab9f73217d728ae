import type { Db } from '../database/tables';
import { idIn } from '../marks';
import type { Inputs, Standing } from '../reads/inputs';
import type { AuditEntry } from '../records';

const MAX_CAUSES = 50;

/**
 * The changes behind a departure: those since the determination to the basis, or to a station, that now differs from
 * what was determined. A change that has been undone is no cause.
 *
 * FM interferers are never summed, so one that limits no cell in either evaluation has changed no verdict, and is
 * left out. Medium-wave interferers all add to the usable field.
 */
export async function causesOfDeparture(
  db: Db,
  standing: Standing,
  inputs: Inputs,
  limitingIds: readonly string[],
): Promise<AuditEntry[]> {
  const determined = await db
    .selectFrom('determinations')
    .innerJoin('evaluations', 'evaluations.id', 'evaluationId')
    .innerJoin('bases', 'bases.id', 'basisId')
    .select(['sequence', 'determinations.revisionIds', 'limitingIds', 'hash'])
    .where('determinations.id', '=', standing.determinationId)
    .executeTakeFirstOrThrow();
  const revisions = db
    .selectFrom('revisions')
    .select(['stationId', 'technicalHash'])
    .where(idIn('id', determined.revisionIds));
  const [then, now] = [await revisions.execute(), inputs.revisions].map(
    (all) => new Map(all.map(({ stationId, technicalHash }) => [stationId, technicalHash])),
  );

  const candidates =
    standing.band === 'fm' ? [standing.id, ...determined.limitingIds, ...limitingIds] : [...then.keys(), ...now.keys()];
  const subjects = candidates.filter((id) => then.get(id) !== now.get(id));
  if (determined.hash !== inputs.basis.hash) subjects.push('');

  const rows = await db
    .selectFrom('audit')
    .select('entry')
    .where(idIn('stationId', subjects))
    .where('sequence', '>', determined.sequence)
    .where('technical', '=', true)
    .orderBy('sequence', 'desc')
    .limit(MAX_CAUSES)
    .execute();
  return rows.map(({ entry }) => entry);
}
