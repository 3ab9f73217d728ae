import { unpack } from '@doseg/contracts';
import { Fault, required } from '@doseg/fault';
import {
  CALCULATION_REVISION,
  type Calculators,
  type Evaluation,
  type EvaluationOptions,
  type Summary,
  compareAreas,
  inputsHash,
  judge,
  summarise,
  traceArea,
  verdictsHash,
} from '@doseg/pipeline';
import type { DeterminedArea, Job } from '@doseg/proto/registry/v1/job';
import { type JobOutcome, type RegistryClient, readArtifacts, recordedScenario } from '@doseg/registry-client';
import { VERSION } from '@doseg/runtime';
import type { CallOptions } from '@doseg/service';
import type { AreaDifference } from '@doseg/verdicts';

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

  const alike = previousIfAlike(job, judged);
  const keepsContour = alike?.options.choices.smallestPatchKm2 === scenario.method.choices.smallestPatchKm2;
  const [traced, difference] = await Promise.all([
    keepsContour ? withKeptContour(judged, alike) : withNewContour(calculators, judged, options),
    alike && job.previousDifference
      ? ('unchanged' as const)
      : job.determined && differenceFrom(services, job.determined, judged, options),
  ]);
  return { judgement, ...traced, difference };
}

/** The last evaluation's summary, if the same release found the same verdicts among the same people. */
function previousIfAlike({ previous, previousDatasetId }: Job, judged: Untraced): Summary | undefined {
  if (previous?.evaluation?.version !== judged.version || previousDatasetId !== judged.dataset.id) return undefined;
  if (previous.evaluation.verdictsHash !== verdictsHash(judged.judgement)) return undefined;
  return JSON.parse(previous.summaryJson) as Summary;
}

function withKeptContour(judged: Untraced, previous: Summary): Pick<JobOutcome, 'summary' | 'area'> {
  const { areaKm2, population, municipalities, contour, generalised } = previous;
  const figures = { areaKm2, population: population ?? undefined, municipalities };
  const area = { ...figures, polygons: [], generalised: { ...generalised, polygons: [] } };
  return { summary: { ...summarise({ ...judged, area }), contour, generalised }, area: 'unchanged' };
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
