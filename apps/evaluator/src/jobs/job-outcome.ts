import { isDeepStrictEqual } from 'node:util';
import type { AreaDifference } from '@doseg/act';
import { type DatasetInfo, hasSource, unpack } from '@doseg/api';
import {
  CALCULATION_REVISION,
  type Calculators,
  type EvaluationOptions,
  type JobOutcome,
  type Judged,
  type RegistryClient,
  type Summary,
  type VerdictRaster,
  compareAreas,
  evaluate,
  readArtifacts,
  recordedScenario,
  summarise,
  summariseWith,
} from '@doseg/evaluation';
import { Fault, required } from '@doseg/fault';
import type { CallOptions } from '@doseg/grpc';
import type { BaselineVerdicts, Job } from '@doseg/proto/registry/v1/job';
import { expectedCoverage } from './expected-coverage';

export interface Services {
  readonly calculators: Calculators;
  readonly registry: RegistryClient;
}

/** Evaluates a job's station. Where no verdict has changed, the polygons and the difference of the last evaluation still hold. */
export async function computeOutcome(services: Services, job: Job, options: EvaluationOptions): Promise<JobOutcome> {
  if (job.calculationRevision !== CALCULATION_REVISION) {
    // As an outage, so that during an upgrade the job waits for the right release and is not parked.
    const revisions = `revision ${job.calculationRevision}, and this release has ${CALCULATION_REVISION}`;
    throw new Fault('unavailable', `The register is evaluated with calculation ${revisions}.`);
  }
  const previous = job.previous && (JSON.parse(job.previous.summaryJson) as Summary);
  let difference: Promise<JobOutcome['difference']> | undefined;
  const { area, ...judged } = await evaluate(services.calculators, recordedScenario(job.scenario), {
    ...options,
    withoutField: true,
    keptArea: (now) => (previous && hasSameContour(previous, now) ? { from: previous } : undefined),
    onJudged(now) {
      difference = differenceOf(services, job, now, previous, options);
      // If the tracing fails first, nobody will wait for this.
      difference.catch(() => undefined);
    },
  });
  const traced =
    'from' in area
      ? { summary: summariseWith(judged, area.from), area: 'unchanged' as const }
      : { summary: summarise({ ...judged, area }), area };
  return { judgement: judged.judgement, ...traced, difference: await difference };
}

/** Whether the same release found the same verdicts among the same people. */
function hasSameVerdicts({ version, hashes }: Summary, now: Judged): boolean {
  return version === now.version && hashes.dataset === now.dataset.id && hashes.verdicts === now.verdictsHash;
}

function hasSameContour(previous: Summary, now: Judged): boolean {
  const { smallestPatchKm2 } = now.scenario.method.choices;
  return hasSameVerdicts(previous, now) && previous.options.choices.smallestPatchKm2 === smallestPatchKm2;
}

/** From the station's legal area, if it has one. */
async function differenceOf(
  { calculators, registry }: Services,
  { determined, previous: recorded, previousDifference }: Job,
  now: Judged,
  previous: Summary | undefined,
  call: CallOptions,
): Promise<JobOutcome['difference']> {
  if (previous && previousDifference && hasSameVerdicts(previous, now)) return 'unchanged';
  if (!determined) return undefined;
  // The first job after a determination has no earlier difference, but usually the very cells that were determined.
  const isLegal =
    determined.verdicts === recorded?.artifacts?.verdicts && isDeepStrictEqual(determined.grid, recorded.grid);
  if (isLegal && !determined.baseline && previous && hasSameVerdicts(previous, now)) return noDifference(now.dataset);
  const rasterOf = async ({ grid, verdicts }: BaselineVerdicts): Promise<VerdictRaster> => {
    const [bytes] = await readArtifacts(registry, [verdicts], call);
    return { grid: required(grid, 'determined.grid'), verdicts: unpack(Uint8Array, bytes, 'verdicts') };
  };
  const [legal, baseline] = await Promise.all([
    rasterOf(determined),
    determined.baseline && rasterOf(determined.baseline),
  ]);
  const before = baseline ? expectedCoverage({ legal, baseline, latest: now.judgement }) : legal;
  return compareAreas(calculators.contour, { datasetId: now.dataset.id, before, after: now.judgement }, call);
}

function noDifference(dataset: DatasetInfo): AreaDifference {
  const nothing = { polygons: [], areaKm2: 0, ...(hasSource(dataset, 'population') && { population: 0 }) };
  return { lost: nothing, gained: nothing };
}
