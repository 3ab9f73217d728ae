import { invalidInput } from '@doseg/fault';
import type { Ledger } from '../ledger';
import { largestDifferenceFirst } from '../reads/determinations';
import { type StationStatus, readStatus } from '../reads/stations';
import type { Adoption, Determination, EvaluationDetail, EvaluationRecord } from '../records';
import { enterDetermination, unnumbered } from './article-5';
import { storeArtifacts } from './artifacts';

/** Polygons from elsewhere, with their cells, held against the station's evaluation. */
export interface MeasuredArea extends Omit<EvaluationDetail, 'evaluation'> {
  readonly figures: Omit<EvaluationRecord, 'id' | 'time'>;
  readonly comparison: Omit<Adoption, 'source'>;
  /** The zlib streams of its artifacts, by hash. */
  readonly deflated: ReadonlyMap<string, Buffer>;
}

export interface AreaToAdopt extends MeasuredArea {
  /** Where it comes from, for the faults. */
  readonly place: string;
  readonly decisionNumber: string;
}

export interface AdoptionRequest {
  readonly areas: readonly AreaToAdopt[];
  readonly legalBasis: string;
  readonly source: string;
  readonly validateOnly: boolean;
}

/** Why a station cannot be given an adopted area now, if it cannot. */
export function obstacleToAdoption({ record, state, determination }: StationStatus): string | undefined {
  const { id } = record.station;
  if (record.validity === 'revoked') return `${id} is revoked, so it can have no legal area.`;
  if (record.validity === 'expired') return `The decision of ${id} has expired, so it can have no legal area.`;
  if (state === 'exempt') return `${id} is a foreign station, so it can have no legal area.`;
  if (determination)
    return `${id} already has a legal area, by decision ${determination.decisionNumber}. If that was entered in error, annul it first.`;
  if (state === 'pending') return `The evaluation of ${id} is not current. Wait until it has been evaluated again.`;
  if (state === 'parked') return `The evaluation of ${id} is not current, and its job is parked. Retry the job.`;
  return undefined;
}

/** All or none. The largest difference from its baseline first. */
export async function adopt(ledger: Ledger, request: AdoptionRequest): Promise<Determination[]> {
  const { db, time } = ledger;
  const { areas, legalBasis, source, validateOnly } = request;
  // The areas were measured outside the write, so that no other had to wait for that.
  const faults: string[] = [];
  for (const { figures, place } of areas) {
    const obstacle = obstacleToAdoption(await readStatus(db, figures.stationId));
    if (obstacle) faults.push(`${place}: ${obstacle}`);
  }
  if (faults.length > 0) throw invalidInput(faults);

  const determinations: Determination[] = [];
  for (const area of areas) {
    const evaluation = { id: 0, time, ...area.figures };
    const adoption = { source, ...area.comparison };
    const decided = { evaluation, decisionNumber: area.decisionNumber, legalBasis, adoption };
    const determination = validateOnly ? unnumbered(ledger, decided) : await enterDetermination(ledger, decided);
    if (!validateOnly) await storeArea(ledger, determination.id, area);
    determinations.push(determination);
  }
  return largestDifferenceFirst(determinations);
}

async function storeArea({ db, head }: Ledger, determinationId: number, area: MeasuredArea): Promise<void> {
  await storeArtifacts(db, area.artifacts, area.deflated);
  await db
    .insertInto('adoptions')
    .values({
      determinationId,
      stationId: area.figures.stationId,
      sequence: head.lastSequence,
      grid: JSON.stringify(area.grid),
      artifacts: JSON.stringify(area.artifacts),
      summaryJson: area.summaryJson,
    })
    .execute();
}
