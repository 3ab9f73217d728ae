import type { AreaDifference } from '@doseg/act';
import { unpack } from '@doseg/api';
import {
  CALCULATION_REVISION,
  type Calculators,
  type Evaluation,
  type EvaluationOptions,
  type JobOutcome,
  type RegistryClient,
  type Summary,
  compareAreas,
  inputsHash,
  judge,
  readArtifacts,
  recordedScenario,
  summarise,
  traceArea,
} from '@doseg/evaluation';
import { Fault, required } from '@doseg/fault';
import { VERSION } from '@doseg/file-io';
import type { CallOptions } from '@doseg/grpc';
import type { DeterminedArea, Job } from '@doseg/proto/registry/v1/job';

export interface Services {
  readonly calculators: Calculators;
  readonly registry: RegistryClient;
}

type Untraced = Omit<Evaluation, 'area'>;

/** Judges a job's cells. Where no verdict has changed, the polygons and the difference of the last evaluation still hold. */
export async function computeOutcome(services: Services, job: Job, options: EvaluationOptions): Promise<JobOutcome> {
  if (job.calculationRevision !== CALCULATION_REVISION) {
    // As an outage, so that during an upgrade the job waits for the right release and is not parked.
    const revisions = `revision ${job.calculationRevision}, and this release has ${CALCULATION_REVISION}`;
    throw new Fault('unavailable', `The register is evaluated with calculation ${revisions}.`);
  }
  const { calculators } = services;
  const scenario = recordedScenario(job.scenario);
  const dataset = await calculators.datasets.dataset(scenario.datasetId, options);
  const judgement = await judge(calculators, scenario, { ...options, withoutField: true });
  const judged = { scenario, dataset, judgement, version: VERSION, inputsHash: inputsHash(scenario) };

  const alike = summariesIfAlike(job, judged);
  const keepsContour = alike?.previous.options.choices.smallestPatchKm2 === scenario.method.choices.smallestPatchKm2;
  const [traced, difference] = await Promise.all([
    keepsContour ? { summary: alike.kept, area: 'unchanged' as const } : withNewContour(calculators, judged, options),
    alike && job.previousDifference
      ? ('unchanged' as const)
      : job.determined && differenceFrom(services, job.determined, judged, options),
  ]);
  return { judgement, ...traced, difference };
}

/**
 * The last evaluation's summary and this one's with that contour kept, if the same release found the same verdicts
 * among the same people.
 */
function summariesIfAlike(job: Job, judged: Untraced): { previous: Summary; kept: Summary } | undefined {
  if (job.previous?.evaluation?.version !== judged.version || job.previousDatasetId !== judged.dataset.id)
    return undefined;
  const previous = JSON.parse(job.previous.summaryJson) as Summary;
  const kept = withKeptContour(judged, previous);
  return kept.hashes.verdicts === job.previous.evaluation.verdictsHash ? { previous, kept } : undefined;
}

function withKeptContour(judged: Untraced, previous: Summary): Summary {
  const { areaKm2, population, municipalities, contour, generalised } = previous;
  const figures = { areaKm2, population: population ?? undefined, municipalities };
  const area = { ...figures, polygons: [], generalised: { ...generalised, polygons: [] } };
  return { ...summarise({ ...judged, area }), contour, generalised };
}

async function withNewContour(
  { contour }: Calculators,
  judged: Untraced,
  call: CallOptions,
): Promise<Pick<JobOutcome, 'summary' | 'area'>> {
  const { datasetId, method } = judged.scenario;
  const { grid, verdicts } = judged.judgement;
  const { smallestPatchKm2 } = method.choices;
  const area = await traceArea(contour, { datasetId, grid, verdicts, smallestPatchKm2 }, call);
  return { summary: summarise({ ...judged, area }), area };
}

async function differenceFrom(
  { calculators, registry }: Services,
  determined: DeterminedArea,
  { dataset, judgement }: Untraced,
  call: CallOptions,
): Promise<AreaDifference> {
  const [bytes] = await readArtifacts(registry, [determined.verdicts], call);
  const before = {
    grid: required(determined.grid, 'determined.grid'),
    verdicts: unpack(Uint8Array, bytes, 'verdicts'),
  };
  return compareAreas(calculators.contour, { datasetId: dataset.id, before, after: judgement }, call);
}
