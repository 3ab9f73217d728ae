import type { AreaDifference, CoverageArea, Judgement } from '@doseg/act';
import { pack } from '@doseg/api';
import { required } from '@doseg/fault';
import { sha256 } from '@doseg/file-io';
import type { MultiPolygon } from '@doseg/grid';
import type { CallOptions } from '@doseg/grpc';
import type { FinishJobRequest, Job } from '@doseg/proto/registry/v1/job';
import { Artifacts, type Evaluation } from '@doseg/proto/registry/v1/records';
import type { Summary } from '../summary';
import { deflateArtifact, piecesOf, polygonsToArtifact } from './artifacts';
import type { JobClient } from './clients';

/** What was computed for a job. `unchanged` takes the polygons of the job's previous evaluation, with no need to trace them. */
export interface JobOutcome {
  readonly summary: Summary;
  readonly judgement: Pick<Judgement, 'grid' | 'verdicts' | 'limiters'>;
  readonly area: CoverageArea | 'unchanged';
  /** Against the job's determined area, where it has one. `unchanged` needs its `previousDifference`. */
  readonly difference?: AreaDifference | 'unchanged';
}

/** Records a result, deflating and sending only the artifacts that are new. Undefined when it came late. */
export async function finishJob(
  jobs: JobClient,
  job: Job,
  { summary, judgement, area, difference }: JobOutcome,
  call?: CallOptions,
): Promise<Evaluation | undefined> {
  const previous = job.previous?.artifacts ?? Artifacts.create();
  const stored = new Set(Object.values(previous));
  const fresh = new Map<string, Uint8Array>();
  const hashOfBytes = (bytes: Uint8Array): string => {
    const hash = sha256(bytes);
    if (!stored.has(hash)) fresh.set(hash, bytes);
    return hash;
  };
  const hashOfPolygons = (polygons: MultiPolygon): string => hashOfBytes(polygonsToArtifact(polygons));

  const isSame = summary.hashes.verdicts === job.previous?.evaluation?.verdictsHash;
  const artifacts = {
    ...previous,
    verdicts: isSame ? previous.verdicts : hashOfBytes(judgement.verdicts),
    limiters: hashOfBytes(pack(judgement.limiters)),
  };
  if (area !== 'unchanged') {
    artifacts.contour = hashOfPolygons(area.polygons);
    artifacts.generalised = hashOfPolygons(area.generalised.polygons);
  }
  if (difference !== 'unchanged') {
    artifacts.lost = difference ? hashOfPolygons(difference.lost.polygons) : '';
    artifacts.gained = difference ? hashOfPolygons(difference.gained.polygons) : '';
  }
  const { lost, gained } =
    difference === 'unchanged' ? required(job.previousDifference, 'previous_difference') : (difference ?? {});

  const summaryJson = JSON.stringify(summary);
  const result = {
    stationId: summary.station,
    token: job.token,
    summaryJson,
    grid: judgement.grid,
    artifacts,
    lost,
    gained,
  };
  const chunks = await Promise.all([...fresh].map(([hash, bytes]) => chunkRequests(hash, bytes)));
  return (await jobs.finishJob([{ part: { $case: 'result', value: result } }, ...chunks.flat()], call)).evaluation;
}

async function chunkRequests(hash: string, bytes: Uint8Array): Promise<FinishJobRequest[]> {
  return [...piecesOf(await deflateArtifact(bytes))].map((deflated) => ({
    part: { $case: 'chunk', value: { hash, deflated } },
  }));
}
