// An area whose polygons come from elsewhere. Doseg counts its cells and its people, and judges none of them.
import type { CoverageArea, Warning, WarningCode } from '@doseg/act';
import type { MultiPolygon } from '@doseg/grid';
import type { CallOptions } from '@doseg/grpc';
import { type ContourClient, type VerdictRaster, traceArea } from './contour-calls';
import type { Evaluation } from './evaluation';
import { type Summary, contourSize } from './summary';

export const ADOPTED_WARNING: Warning = {
  code: 'adopted',
  message: 'The area is adopted as it was determined elsewhere. Doseg did not compute it.',
  subjects: [],
};

/** Made-up data stays made up. The baseline's other warnings are about its own calculation. */
const INHERITED: readonly WarningCode[] = ['synthetic-terrain'];
/** The largest that the service takes. It leaves the least to generalise, and that contour is not used. */
const PATCH_KM2 = 1000;

type Figures = Pick<CoverageArea, 'areaKm2' | 'population' | 'municipalities'>;

export async function measureCells(
  contour: ContourClient,
  datasetId: string,
  cells: VerdictRaster,
  call?: CallOptions,
): Promise<Figures> {
  const request = { ...cells, datasetId, smallestPatchKm2: PATCH_KM2 };
  const { areaKm2, population, municipalities } = await traceArea(contour, request, call);
  return { areaKm2, population, municipalities };
}

/** With the station, the dataset and the method of its baseline. Its polygons are both its contours. */
export function summariseAdopted(
  baseline: Summary,
  area: Figures & Pick<Evaluation, 'inputsHash' | 'verdictsHash' | 'version'> & { readonly polygons: MultiPolygon },
): Summary {
  const { areaKm2, population = null, municipalities, version } = area;
  const contour = contourSize(area.polygons);
  return {
    ...baseline,
    ...{ areaKm2, population, municipalities, version, contour },
    ...{ interferedKm2: 0, reachedKm2: areaKm2, interferers: [] },
    generalised: { ...contour, areaKm2, givenUpKm2: 0, addedKm2: 0 },
    warnings: [ADOPTED_WARNING, ...baseline.warnings.filter(({ code }) => INHERITED.includes(code))],
    hashes: { ...baseline.hashes, inputs: area.inputsHash, verdicts: area.verdictsHash },
    adopted: true,
  };
}
