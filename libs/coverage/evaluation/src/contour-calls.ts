import type { AreaDifference, CoverageArea, Judgement } from '@doseg/act';
import { NO_BYTES, areaDifferenceFromMessages, coverageAreaFromMessages, pack, verdictsToRuns } from '@doseg/api';
import { collect } from '@doseg/concurrency';
import { toFault } from '@doseg/fault';
import type { CallOptions, Client } from '@doseg/grpc';
import type { ContourServiceService, TraceAreaRequest, VerdictsPart } from '@doseg/proto/contour/v1/contour';

export type ContourClient = Client<typeof ContourServiceService>;

export type VerdictRaster = Pick<Judgement, 'grid' | 'verdicts'>;

/** As runs, a cell takes four bytes at worst. */
const CELLS_PER_PART = 1 << 19;

type Encoding = (raster: VerdictRaster) => VerdictsPart[];

const partsWith =
  (cellsOf: (verdicts: Uint8Array) => Omit<VerdictsPart, 'grid'>): Encoding =>
  ({ grid, verdicts }) =>
    Array.from({ length: Math.max(1, Math.ceil(verdicts.length / CELLS_PER_PART)) }, (_, i) => ({
      grid: i === 0 ? grid : undefined,
      ...cellsOf(verdicts.subarray(i * CELLS_PER_PART, (i + 1) * CELLS_PER_PART)),
    }));

const asRuns = partsWith((verdicts) => ({ cells: NO_BYTES, runs: pack(verdictsToRuns(verdicts)) }));
const asCells = partsWith((verdicts) => ({ cells: pack(verdicts) }));

/** During an upgrade the service may be of release 0.1.0, which takes a raster of runs for an empty one and refuses it. */
async function answersTo<Response>(ask: (partsOf: Encoding) => AsyncIterable<Response>): Promise<Response[]> {
  try {
    return await collect(ask(asRuns));
  } catch (error) {
    if (toFault(error).code !== 'invalid-input') throw error;
    return collect(ask(asCells));
  }
}

/** Both contours of the covered cells, with the dataset's people and municipalities. */
export function traceArea(
  contour: ContourClient,
  { datasetId, smallestPatchKm2, ...raster }: VerdictRaster & { datasetId: string; smallestPatchKm2: number },
  call?: CallOptions,
): Promise<CoverageArea> {
  return trace(contour, { datasetId, smallestPatchKm2 }, raster, call);
}

export type CellFigures = Pick<CoverageArea, 'areaKm2' | 'population' | 'municipalities'>;

/** The same figures, without the contours. */
export async function measureCells(
  contour: ContourClient,
  datasetId: string,
  cells: VerdictRaster,
  call?: CallOptions,
): Promise<CellFigures> {
  const { areaKm2, population, municipalities } = await trace(contour, { datasetId, figuresOnly: true }, cells, call);
  return { areaKm2, population, municipalities };
}

async function trace(
  contour: ContourClient,
  settings: Omit<TraceAreaRequest, 'verdicts'>,
  raster: VerdictRaster,
  call?: CallOptions,
): Promise<CoverageArea> {
  const answers = await answersTo((partsOf) => {
    const requests = partsOf(raster).map((verdicts, i) => ({ ...(i === 0 ? settings : { datasetId: '' }), verdicts }));
    return contour.traceArea(requests, call);
  });
  return coverageAreaFromMessages(answers);
}

/** What is lost and gained between two rasters, which may lie on any two grids, with the dataset's people. */
export async function compareAreas(
  contour: ContourClient,
  { datasetId, before, after }: { datasetId: string; before: VerdictRaster; after: VerdictRaster },
  call?: CallOptions,
): Promise<AreaDifference> {
  const answers = await answersTo((partsOf) => {
    const requests = [
      ...partsOf(before).map((part, i) => ({ datasetId: i === 0 ? datasetId : '', before: part, after: undefined })),
      ...partsOf(after).map((part) => ({ datasetId: '', before: undefined, after: part })),
    ];
    return contour.compareAreas(requests, call);
  });
  return areaDifferenceFromMessages(answers);
}
