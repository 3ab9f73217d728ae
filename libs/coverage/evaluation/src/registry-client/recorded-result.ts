import type { AreaDifference } from '@doseg/act';
import type { DatasetReader } from '@doseg/api';
import type { CallOptions } from '@doseg/grpc';
import type { Evaluation } from '../evaluation';
import type { Summary } from '../summary';
import type { RegistryClient } from './clients';
import {
  type EarlierArea,
  type LegalStatus,
  earlierDetermination,
  legalStatusOf,
  readEarlierArea,
  validDeterminations,
} from './legal-status';
import type { RecordedEvaluation } from './read-evaluation';

/** What `writeResult` and `resultFile` need of a record: the evaluation, and the rest as their options. */
export interface RecordedResult {
  readonly evaluation: Evaluation;
  readonly summary: Summary;
  readonly difference?: AreaDifference;
  readonly legal: LegalStatus;
  readonly readEarlier?: () => Promise<EarlierArea>;
}

export async function recordedResult(
  { registry, datasets }: { registry: RegistryClient; datasets: Pick<DatasetReader, 'dataset'> },
  recorded: RecordedEvaluation,
  call?: CallOptions,
): Promise<RecordedResult> {
  const { record, area, determination, difference } = recorded;
  // The interferers that come with an adopted area are those of its baseline, and took no part in it.
  const scenario = determination?.adopted ? { ...recorded.scenario, interferers: [] } : recorded.scenario;
  const { version, inputsHash, verdictsHash } = record;
  const [dataset, valid] = await Promise.all([
    datasets.dataset(scenario.datasetId, call),
    validDeterminations(registry, scenario.wanted.id, call),
  ]);
  const judgement = { ...recorded.judgement, wantedDbuvm: new Float32Array() };
  const earlier = earlierDetermination(recorded, valid);
  return {
    evaluation: { scenario, dataset, version, inputsHash, verdictsHash, judgement, area },
    summary: withLatestNames(recorded),
    difference,
    legal: legalStatusOf(recorded, valid),
    readEarlier: earlier && (() => readEarlierArea(registry, earlier.id, call)),
  };
}

/** A new name or holder computes nothing, so the stored summary may still have the old one. */
export function withLatestNames({
  summary,
  scenario: { wanted, interferers },
}: Pick<RecordedEvaluation, 'summary' | 'scenario'>): Summary {
  const names = new Map(interferers.map(({ id, name }) => [id, name]));
  return {
    ...summary,
    name: wanted.name,
    interferers: summary.interferers.map((loss) => ({ ...loss, name: names.get(loss.id) ?? loss.name })),
    parameters: wanted,
  };
}
