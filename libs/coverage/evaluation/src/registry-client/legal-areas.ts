// Giving many stations their legal areas, for the command and the console alike.
import { polygonsToParts } from '@doseg/api';
import { collect } from '@doseg/concurrency';
import { Fault, invalidInput } from '@doseg/fault';
import type { MultiPolygon } from '@doseg/grid';
import type { CallOptions } from '@doseg/grpc';
import {
  type AdoptAreasRequest,
  AdoptionTerms,
  DetermineStationsRequest,
  type DetermineStationsResponse,
} from '@doseg/proto/registry/v1/legal_areas';
import type { Determination } from '@doseg/proto/registry/v1/records';
import { ListStationsRequest } from '@doseg/proto/registry/v1/registry';
import { MAX_PAGE_SIZE, type RegistryClient, pagesOf } from './clients';
import { validityCodec } from './codecs';

export interface FeatureToAdopt {
  readonly stationId: string;
  /** Empty takes the station's number from the register. */
  readonly decisionNumber: string;
  /** Where it is, for the faults: `areas.shp, feature 3`. */
  readonly place: string;
  /** In D96/TM. The rings of each may be in any order and direction. */
  readonly polygons: MultiPolygon;
}

/** What a file of areas holds. `readAreas` gives it. */
export interface AreasToAdopt {
  /** The file's name. */
  readonly source: string;
  /** Its coordinate system. */
  readonly sourceEpsg: number;
  /** Those of one station follow each other. */
  readonly features: readonly FeatureToAdopt[];
  /** What is wrong with the features that are left out. With any, nothing is adopted. */
  readonly faults: readonly string[];
}

type Terms = Pick<AdoptionTerms, 'legalBasis'> & Partial<Pick<AdoptionTerms, 'validateOnly' | 'idempotencyKey'>>;

/** Of every station, the revoked ones too. */
export async function readStationIds(registry: RegistryClient, call?: CallOptions): Promise<string[]> {
  const validities = (['in-force', 'upcoming', 'expired', 'revoked'] as const).map((name) =>
    validityCodec.encode(name),
  );
  const request = ListStationsRequest.create({ validities, pageSize: MAX_PAGE_SIZE });
  const pages = await collect(pagesOf((pageToken) => registry.listStations({ ...request, pageToken }, call)));
  return pages.flatMap(({ stations }) => stations.flatMap(({ record }) => record?.station?.id ?? []));
}

/**
 * All or none. Gives the determinations, the largest difference from its baseline first. Otherwise it throws one fault,
 * with a line for each thing that the file's reader or the registry found wrong.
 */
export async function adoptAreas(
  registry: RegistryClient,
  areas: AreasToAdopt,
  terms: Terms,
  call?: CallOptions,
): Promise<Determination[]> {
  const faults = [...areas.faults];
  if (faults.length > 0 && areas.features.length === 0) throw invalidInput(faults);
  const validateOnly = terms.validateOnly === true || faults.length > 0;
  const determinations: Determination[] = [];
  try {
    for await (const response of registry.adoptAreas(requestsOf(areas, { ...terms, validateOnly }), call)) {
      faults.push(...response.faults);
      for (const determination of response.determinations) determinations.push(determination);
    }
  } catch (error) {
    const isListed = error instanceof Fault && error.code === 'invalid-input' && faults.length > areas.faults.length;
    if (!isListed) throw error;
  }
  if (faults.length > 0) throw invalidInput(faults);
  return determinations;
}

function* requestsOf({ source, sourceEpsg, features }: AreasToAdopt, terms: Terms): Generator<AdoptAreasRequest> {
  // Packed twice, so that only one feature is held packed at a time.
  const partCount = features.reduce((count, { polygons }) => count + polygonsToParts(polygons).length, 0);
  yield { terms: AdoptionTerms.create({ ...terms, source, sourceEpsg, partCount }), part: undefined };
  for (const feature of features) {
    for (const [i, polygons] of polygonsToParts(feature.polygons).entries())
      yield { terms: undefined, part: { ...feature, polygons, continues: i > 0 } };
  }
}

/** The adopted legal areas, the largest difference from its baseline first. */
export async function listAdoptions(registry: RegistryClient, call?: CallOptions): Promise<Determination[]> {
  return (await collect(registry.streamAdoptions({}, call))).flatMap(({ determinations }) => determinations);
}

/** Determines a selection of stations, or all that are undetermined, each under its own decision number. */
export async function determineStations(
  registry: RegistryClient,
  request: Terms &
    ({ readonly stationIds: string[]; readonly evaluationIds?: number[] } | { readonly undetermined: true }),
  call?: CallOptions,
): Promise<DetermineStationsResponse> {
  const parts = await collect(registry.determineStations(DetermineStationsRequest.create(request), call));
  return {
    determinations: parts.flatMap(({ determinations }) => determinations),
    passedOver: parts.flatMap(({ passedOver }) => passedOver),
  };
}
