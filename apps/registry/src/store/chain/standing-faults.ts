// The rows that do change, `register` and `stations`, have no links. They must follow from those that have.
import { sql } from 'kysely';
import type { Db } from '../database/tables';
import type { RecordFault } from './link-faults';

/** Without the limit the planner expects a thousand rows, and spends a second compiling the statement. */
const REGISTER = sql`(select * from register limit 1) as register`;

/** The determination that the chain has as a station's latest, the annulled ones aside, in a query over `stations`. */
export const LINKED_DETERMINATION = sql<number | null>`(
  select determination_id from links where station_id = stations.id and determination_id is not null
    and not exists (select from annulments where annulments.determination_id = links.determination_id)
  order by sequence desc limit 1)`;

export function wrongLink(stationId: string, what: string, found: number | null, latest: number | null): RecordFault {
  const [is, should] = [found, latest].map((id) => (id === null ? `no ${what}` : `${what} ${id}`));
  return { stationId, message: `Station ${stationId}: it points to ${is}, but the record gives it ${should}.` };
}

/** Each check is one statement, and so sees one moment while writes go on. */
export async function standingFaults(db: Db): Promise<RecordFault[]> {
  return [...(await counterFaults(db)), ...(await unlinkedRows(db)), ...(await stationFaults(db))];
}

async function counterFaults(db: Db): Promise<RecordFault[]> {
  const { rows } = await sql<{ what: string; counted: number; found: number }>`
    select what, counted, found from ${REGISTER}, lateral (values
      ('last audit entry', last_sequence, (select coalesce(max(sequence), 0) from links)),
      ('last determination', last_determination_id, (select coalesce(max(determination_id), 0) from links)),
      ('basis', coalesce(basis_id, 0), (select coalesce(max(id), 0) from bases))
    ) as counters (what, counted, found)
    where counted <> found`.execute(db);
  return rows.map(({ what, counted, found }) => ({
    stationId: '',
    message: `The register's ${what} is number ${counted}, but the chain's is ${found}: ${
      counted > found ? 'the end of the chain has been deleted' : 'the number has been set back'
    }.`,
  }));
}

async function unlinkedRows(db: Db): Promise<RecordFault[]> {
  const { rows } = await sql<{ what: string; stationId: string }>`
    select what || ' ' || id as what, station_id from (
      select 'Audit entry' as what, sequence as id, station_id, sequence from audit
      union all select 'Revision', revision, station_id, id from revisions
      union all select 'Basis', id, '', id from bases
      union all select 'Determination', id, station_id, sequence from determinations
      union all select 'The adopted area of determination', determination_id, station_id, sequence from adoptions
      union all select 'The annulment of determination', determination_id, station_id, sequence from annulments
    ) as made
    where not exists (select from links where links.sequence = made.sequence)
    order by sequence, what`.execute(db);
  return rows.map(({ what, stationId }) => ({
    stationId,
    message: `${what}${stationId && ` (${stationId})`}: it has no link. It has been added, or its link deleted.`,
  }));
}

interface StationRow {
  readonly stationId: string;
  readonly listed: boolean;
  readonly latestRevision: number | null;
  readonly revisionAgrees: boolean;
  readonly columnsAgree: boolean;
  readonly determinationId: number | null;
  readonly latestDeterminationId: number | null;
  readonly evaluationId: number | null;
  readonly latestEvaluationId: number | null;
}

async function stationFaults(db: Db): Promise<RecordFault[]> {
  const { rows } = await sql<StationRow>`
    select coalesce(stations.id, latest.station_id) as station_id, stations.id is not null as listed,
      revision as latest_revision, revision_id is not distinct from latest.id as revision_agrees,
      (band, frequency_hz::text, country, valid_from, valid_until, validity) is not distinct from (
        station ->> 'band', station ->> 'frequencyHz', station ->> 'country', first_day, last_day,
        case when revoked then 'revoked' when today < first_day then 'upcoming'
          when today > last_day then 'expired' else 'in-force' end) as columns_agree,
      determination_id, ${LINKED_DETERMINATION} as latest_determination_id,
      evaluation_id, (select max(id) from evaluations where station_id = stations.id) as latest_evaluation_id
    from stations
    full join (
      select *, station #>> '{decision,validFrom}' as first_day, station #>> '{decision,validUntil}' as last_day
      from revisions where id in (select max(id) from revisions group by station_id)
    ) as latest on latest.station_id = stations.id
    cross join ${REGISTER}
    order by 1`.execute(db);
  return rows.flatMap(faultsOfStation);
}

function faultsOfStation(row: StationRow): RecordFault[] {
  const { stationId, latestRevision, determinationId, latestDeterminationId, evaluationId, latestEvaluationId } = row;
  const fault = (cause: string): RecordFault => ({ stationId, message: `Station ${stationId}: ${cause}.` });
  if (!row.listed) return [fault('it has been deleted from the list of stations')];
  if (latestRevision === null) return [fault('it has no revision')];
  const faults = [];
  if (!row.revisionAgrees) faults.push(fault(`it does not point to its latest revision, ${latestRevision}`));
  else if (!row.columnsAgree)
    faults.push(fault('its band, frequency, country or validity is not that of its revision'));
  if (determinationId !== latestDeterminationId)
    faults.push(wrongLink(stationId, 'determination', determinationId, latestDeterminationId));
  // A station that stops being evaluated lets go of its evaluation.
  if (evaluationId !== null && evaluationId !== latestEvaluationId)
    faults.push(wrongLink(stationId, 'evaluation', evaluationId, latestEvaluationId));
  return faults;
}
