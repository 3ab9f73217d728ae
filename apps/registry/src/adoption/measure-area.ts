import type { Region } from '@doseg/act';
import type { DatasetReader } from '@doseg/api';
import {
  type ContourClient,
  type Summary,
  compareAreas,
  deflateArtifact,
  measureCells,
  polygonsToArtifact,
  summariseAdopted,
  verdictsHash,
} from '@doseg/evaluation';
import { VERSION, sha256 } from '@doseg/file-io';
import type { CallOptions } from '@doseg/grpc';
import type { EvaluationDetail, Extent } from '../store/records';
import type { MeasuredArea } from '../store/writes/adopt';
import type { PlacedArea } from './far-area';

/** The services that know the territory, and count the people in an area. */
export interface Measuring {
  readonly datasets: DatasetReader;
  readonly contour: ContourClient;
}

const extentOf = ({ areaKm2, population }: Omit<Region, 'polygons'>): Extent => ({ areaKm2, population });

/** All that the register keeps of an adopted area. */
export async function measureArea(
  { contour }: Measuring,
  { polygons, cells, baseline }: PlacedArea,
  evaluated: EvaluationDetail,
  call: CallOptions,
): Promise<MeasuredArea> {
  const baselineSummary = JSON.parse(evaluated.summaryJson) as Summary;
  const datasetId = baselineSummary.hashes.dataset;
  const [area, { lost, gained }] = await Promise.all([
    measureCells(contour, datasetId, cells, call),
    compareAreas(contour, { datasetId, before: cells, after: baseline }, call),
  ]);

  const contents = new Map<string, Uint8Array>();
  const keep = (bytes: Uint8Array): string => {
    const hash = sha256(bytes);
    contents.set(hash, bytes);
    return hash;
  };
  const polygonsHash = keep(polygonsToArtifact(polygons));
  const artifacts = {
    verdicts: keep(cells.verdicts),
    limiters: keep(new Uint8Array()),
    contour: polygonsHash,
    generalised: polygonsHash,
    lost: keep(polygonsToArtifact(lost.polygons)),
    gained: keep(polygonsToArtifact(gained.polygons)),
  };
  const streams = [...contents].map(async ([hash, bytes]) => [hash, await deflateArtifact(bytes)] as const);

  const origin = { inputsHash: polygonsHash, verdictsHash: verdictsHash(cells), version: VERSION };
  return {
    figures: { stationId: evaluated.evaluation.stationId, ...extentOf(area), ...origin },
    comparison: { baseline: evaluated.evaluation, legalNotCovered: extentOf(lost), coveredNotLegal: extentOf(gained) },
    summaryJson: JSON.stringify(summariseAdopted(baselineSummary, { ...area, polygons, ...origin })),
    grid: cells.grid,
    artifacts,
    deflated: new Map(await Promise.all(streams)),
  };
}
