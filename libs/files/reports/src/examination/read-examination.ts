import { type Station, byId } from '@doseg/act';
import { type DatasetReader, stationToMessage } from '@doseg/api';
import { collect } from '@doseg/concurrency';
import {
  type RegistryClient,
  type Summary,
  basisFromMessage,
  inflateArtifact,
  joinChunks,
  polygonsFromArtifact,
  storedStations,
} from '@doseg/evaluation';
import { required, toFault } from '@doseg/fault';
import type { CallOptions, Client } from '@doseg/grpc';
import type { TestPoint } from '@doseg/proto/evaluator/v1/coordination';
import type { WhatIfResponse } from '@doseg/proto/evaluator/v1/evaluator';
import { FitPatternRequest, type FitServiceService, type FittedPattern } from '@doseg/proto/evaluator/v1/fit';
import type { Examination, Fits, Proposal } from './examination';

export interface ExaminationServices {
  readonly registry: RegistryClient;
  readonly fits: Client<typeof FitServiceService>;
  readonly datasets: Pick<DatasetReader, 'dataset' | 'tiles' | 'outlines'>;
}

/** A what-if that was asked with artifacts, and its answer. */
export interface AnsweredWhatIf {
  readonly stations: readonly Station[];
  readonly testPoints: readonly TestPoint[];
  readonly parts: readonly NonNullable<WhatIfResponse['part']>[];
}

export async function readExamination(
  { registry, datasets }: ExaminationServices,
  { stations: proposed, testPoints, parts }: AnsweredWhatIf,
  call?: CallOptions,
): Promise<Examination> {
  const totals = required(parts.find((part) => part.$case === 'totals')?.value, 'totals');
  const provenance = required(totals.provenance, 'totals.provenance');
  const basis = basisFromMessage(required(provenance.basis, 'provenance.basis'));
  const deflated = joinChunks(parts.flatMap((part) => (part.$case === 'chunk' ? part.value : [])));
  const [dataset, stations, inflated] = await Promise.all([
    datasets.dataset(basis.datasetId, call),
    storedStations(registry, call),
    Promise.all([...deflated].map(async ([hash, bytes]) => [hash, await inflateArtifact(hash, bytes)] as const)),
  ]);
  const artifacts = new Map(inflated);
  const artifact = (hash = ''): Buffer => required(artifacts.get(hash), `The artifact ${hash}`);

  const outcomes = parts.flatMap((part) => (part.$case === 'proposed' ? part.value : []));
  const coordinations = parts.flatMap((part) => (part.$case === 'coordination' ? part.value : []));
  const proposalOf = (station: Station): Proposal => {
    const outcome = outcomes.find(({ stationId }) => stationId === station.id);
    return {
      station,
      replaces: stations.get(station.id),
      outcome: outcome && {
        ...outcome,
        grid: required(outcome.grid, 'proposed.grid'),
        verdicts: artifact(outcome.artifacts?.verdicts),
        summary: JSON.parse(outcome.summaryJson) as Summary,
      },
      coordination: coordinations.find(({ stationId }) => stationId === station.id),
    };
  };
  const affected = parts
    .flatMap((part) => (part.$case === 'affected' ? part.value : []))
    .sort((a, b) => (b.lost?.areaKm2 ?? 0) - (a.lost?.areaKm2 ?? 0) || byId({ id: a.stationId }, { id: b.stationId }));
  return {
    ...{ proposals: proposed.map(proposalOf), affected, totals, testPoints, dataset, basis, stations },
    head: required(provenance.head, 'provenance.head'),
    version: provenance.version,
    polygons: (hash) => (hash ? polygonsFromArtifact(artifact(hash)) : []),
  };
}

/** Each FM proposal alone, with the default options. */
export async function readFits(
  { registry, fits }: ExaminationServices,
  { proposals, testPoints }: Examination,
  call?: CallOptions,
): Promise<Fits> {
  const patterns = new Map<string, FittedPattern | string>();
  for (const { station } of proposals.filter((proposal) => proposal.station.band === 'fm')) {
    const request = { station: stationToMessage(station), testPoints: [...testPoints] };
    try {
      const parts = (await collect(fits.fitPattern(FitPatternRequest.create(request), call))).map(({ part }) => part);
      patterns.set(station.id, required(parts.find((part) => part?.$case === 'fitted')?.value, 'fitted'));
    } catch (error) {
      const { code, message } = toFault(error);
      if (code !== 'invalid-input') throw error;
      patterns.set(station.id, message);
    }
  }
  const latest = { stationId: '', newestFirst: true, pageSize: 1, pageToken: '' };
  const { entries } = await registry.listAuditEntries(latest, call);
  return { patterns, sequence: entries.at(0)?.sequence ?? 0 };
}
