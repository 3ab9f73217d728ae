import { collect } from '@doseg/concurrency';
import type { CallOptions } from '@doseg/grpc';
import type { Determination } from '@doseg/proto/registry/v1/records';
import type { VerdictRaster } from '../contour-calls';
import { MAX_PAGE_SIZE, type RegistryClient, pagesOf } from './clients';
import { type RecordedEvaluation, readEvaluation } from './read-evaluation';

/** What an area is in law. */
export interface LegalStatus {
  /** An evaluation is a draft. A determination is legal until a later one supersedes it, or it is annulled. */
  readonly status: 'draft' | 'legal' | 'superseded' | 'annulled';
  /** Its polygons come from elsewhere. */
  readonly adopted?: boolean;
  readonly decisionNumber?: string;
  readonly legalBasis?: string;
  readonly annulmentReason?: string;
  /** The head of the register's chain of hashes, as the determination left it. */
  readonly chainHead?: { readonly sequence: number; readonly hash: string };
}

/** The legal area that a later one replaces, or a draft would. */
export interface EarlierArea extends VerdictRaster {
  readonly decisionNumber: string;
  readonly adopted: boolean;
  readonly areaKm2: number;
  /** As it was recorded. */
  readonly population?: number;
}

type Recorded = Pick<RecordedEvaluation, 'record' | 'determination' | 'chainHead' | 'difference'>;

/** A station's determinations that are not annulled, newest first. */
export async function validDeterminations(
  registry: RegistryClient,
  stationId: string,
  call?: CallOptions,
): Promise<Determination[]> {
  const pages = pagesOf((pageToken) =>
    registry.listDeterminations({ stationId, pageToken, pageSize: MAX_PAGE_SIZE }, call),
  );
  return (await collect(pages)).flatMap((page) => page.determinations).filter(({ annulment }) => !annulment);
}

export function legalStatusOf({ determination, chainHead }: Recorded, valid: readonly Determination[]): LegalStatus {
  if (!determination) return { status: 'draft' };
  const { id, adopted, decisionNumber, legalBasis, annulment } = determination;
  const status = annulment ? 'annulled' : valid.some((other) => other.id > id) ? 'superseded' : 'legal';
  return { status, adopted, decisionNumber, legalBasis, annulmentReason: annulment?.reason, chainHead };
}

/** For a determination, the one before it. For a draft, the one that it was compared with, or adopted beside. */
export function earlierDetermination(
  { record, determination, difference }: Recorded,
  valid: readonly Determination[],
): Determination | undefined {
  if (determination) return valid.find(({ id }) => id < determination.id);
  if (difference) return valid.find(({ id }) => id <= difference.determinationId);
  return valid.find(({ baseline }) => baseline?.id === record.id);
}

/** Read in full, and not taken from the list of determinations, which is not held against the chain. */
export async function readEarlierArea(registry: RegistryClient, id: number, call?: CallOptions): Promise<EarlierArea> {
  const { determination, judgement, area } = await readEvaluation(
    registry,
    { $case: 'determinationId', value: id },
    call,
  );
  return {
    grid: judgement.grid,
    verdicts: judgement.verdicts,
    decisionNumber: determination?.decisionNumber ?? '',
    adopted: determination?.adopted ?? false,
    areaKm2: area.areaKm2,
    population: area.population,
  };
}
