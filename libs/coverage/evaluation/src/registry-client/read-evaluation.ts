import type { AreaDifference, CoverageArea, Judgement } from '@doseg/act';
import { unpack } from '@doseg/api';
import { collect } from '@doseg/concurrency';
import { required } from '@doseg/fault';
import type { MultiPolygon } from '@doseg/grid';
import type { CallOptions } from '@doseg/grpc';
import type { ChainHead, Determination, Difference, Evaluation } from '@doseg/proto/registry/v1/records';
import type { AreaReference } from '@doseg/proto/registry/v1/registry';
import type { Scenario } from '../scenario';
import type { Summary } from '../summary';
import { inflateArtifact, joinChunks, polygonsFromArtifact } from './artifacts';
import type { RegistryClient } from './clients';
import { recordedScenario } from './codecs';

/** An evaluation as the registry keeps it: everything but the wanted field, which its scenario gives again. */
export interface RecordedEvaluation {
  readonly record: Evaluation;
  readonly scenario: Scenario;
  readonly calculationRevision: number;
  readonly summary: Summary;
  readonly judgement: Omit<Judgement, 'wantedDbuvm'>;
  readonly area: CoverageArea;
  /** Present when a determination was asked for. */
  readonly determination?: Determination;
  /** As that determination left it, unless it is from before the chain. */
  readonly chainHead?: ChainHead;
  readonly difference?: Omit<Difference, 'lost' | 'gained'> & AreaDifference;
}

/** The inflated artifacts, in the order of their hashes, each checked against its hash. */
export async function readArtifacts(registry: RegistryClient, hashes: string[], call?: CallOptions): Promise<Buffer[]> {
  const responses = await collect(registry.streamArtifacts({ hashes }, call));
  const deflated = joinChunks(responses.map(({ chunk }) => required(chunk, 'chunk')));
  return Promise.all(hashes.map((hash) => inflateArtifact(hash, required(deflated.get(hash), `The artifact ${hash}`))));
}

export async function readEvaluation(
  registry: RegistryClient,
  area: NonNullable<AreaReference['area']>,
  call?: CallOptions,
): Promise<RecordedEvaluation> {
  const { detail, scenario, difference, ...rest } = await registry.getEvaluation({ area: { area } }, call);
  const { evaluation, summaryJson, grid, artifacts } = required(detail, 'detail');
  const named = required(artifacts, 'detail.artifacts');
  const hashes = [named.verdicts, named.limiters, named.contour, named.generalised];
  if (difference) hashes.push(named.lost, named.gained);
  const [verdicts, limiters, ...shapes] = await readArtifacts(registry, hashes, call);
  const [exact, generalised, lost, gained] = shapes.map(polygonsFromArtifact);
  const summary = JSON.parse(summaryJson) as Summary;
  return {
    ...rest,
    record: required(evaluation, 'detail.evaluation'),
    scenario: recordedScenario(scenario),
    summary,
    judgement: {
      grid: required(grid, 'detail.grid'),
      verdicts: unpack(Uint8Array, verdicts, 'verdicts'),
      limiters: unpack(Uint16Array, limiters, 'limiters'),
      minimumDbuvm: summary.minimumDbuvm,
      interferers: summary.interferers.map(({ name, ...loss }) => loss),
      warnings: summary.warnings,
    },
    area: areaOf(summary, exact, generalised),
    difference: difference && {
      ...difference,
      lost: { ...required(difference.lost, 'difference.lost'), polygons: lost },
      gained: { ...required(difference.gained, 'difference.gained'), polygons: gained },
    },
  };
}

function areaOf(summary: Summary, exact: MultiPolygon, generalised: MultiPolygon): CoverageArea {
  const { areaKm2, givenUpKm2, addedKm2 } = summary.generalised;
  return {
    polygons: exact,
    areaKm2: summary.areaKm2,
    population: summary.population ?? undefined,
    generalised: { polygons: generalised, areaKm2, givenUpKm2, addedKm2 },
    municipalities: summary.municipalities,
  };
}
