import type { AreaDifference, CoverageArea, Judgement } from '@doseg/act';
import { areaDifferenceFromMessages, coverageAreaFromMessages, pack } from '@doseg/api';
import { collect } from '@doseg/concurrency';
import type { CallOptions, Client } from '@doseg/grpc';
import type { ContourServiceService, VerdictsPart } from '@doseg/proto/contour/v1/contour';

export type ContourClient = Client<typeof ContourServiceService>;

export type VerdictRaster = Pick<Judgement, 'grid' | 'verdicts'>;

const CELLS_PER_PART = 1 << 20;

function partsOf({ grid, verdicts }: VerdictRaster): VerdictsPart[] {
  return Array.from({ length: Math.max(1, Math.ceil(verdicts.length / CELLS_PER_PART)) }, (_, i) => ({
    grid: i === 0 ? grid : undefined,
    cells: pack(verdicts.subarray(i * CELLS_PER_PART, (i + 1) * CELLS_PER_PART)),
  }));
}

/** Both contours of the covered cells, with the dataset's people and municipalities. */
export async function traceArea(
  contour: ContourClient,
  { datasetId, smallestPatchKm2, ...raster }: VerdictRaster & { datasetId: string; smallestPatchKm2: number },
  call?: CallOptions,
): Promise<CoverageArea> {
  const requests = partsOf(raster).map((verdicts, i) =>
    i === 0 ? { datasetId, smallestPatchKm2, verdicts } : { datasetId: '', verdicts },
  );
  return coverageAreaFromMessages(await collect(contour.traceArea(requests, call)));
}

export type CellFigures = Pick<CoverageArea, 'areaKm2' | 'population' | 'municipalities'>;

/** The same figures, without the contours. */
export async function measureCells(
  contour: ContourClient,
  datasetId: string,
  cells: VerdictRaster,
  call?: CallOptions,
): Promise<CellFigures> {
  const requests = partsOf(cells).map((verdicts, i) =>
    i === 0 ? { datasetId, figuresOnly: true, verdicts } : { datasetId: '', verdicts },
  );
  const { areaKm2, population, municipalities } = coverageAreaFromMessages(
    await collect(contour.traceArea(requests, call)),
  );
  return { areaKm2, population, municipalities };
}

/** What is lost and gained between two rasters, which may lie on any two grids, with the dataset's people. */
export async function compareAreas(
  contour: ContourClient,
  { datasetId, before, after }: { datasetId: string; before: VerdictRaster; after: VerdictRaster },
  call?: CallOptions,
): Promise<AreaDifference> {
  const requests = [
    ...partsOf(before).map((part, i) => ({ datasetId: i === 0 ? datasetId : '', before: part, after: undefined })),
    ...partsOf(after).map((part) => ({ datasetId: '', before: undefined, after: part })),
  ];
  return areaDifferenceFromMessages(await collect(contour.compareAreas(requests, call)));
}
