// An area whose polygons come from elsewhere. Doseg counts its cells and its people, and judges none of them.
import type { Warning } from '@doseg/act';
import type { MultiPolygon } from '@doseg/grid';
import type { CellFigures } from './contour-calls';
import type { Evaluation } from './evaluation';
import { type Summary, contourSize } from './summary';

export const ADOPTED_WARNING: Warning = {
  code: 'adopted',
  message: 'The area is adopted as it was determined elsewhere. Doseg did not compute it.',
  subjects: [],
};

/** Made-up data stays made up. The baseline's other warnings are about its own calculation. */
function isInherited({ code, subjects }: Warning, stationId: string): boolean {
  return code === 'synthetic-terrain' || (code === 'assumed-values' && subjects.includes(stationId));
}

/** With the station, the dataset and the method of its baseline. Its polygons are both its contours. */
export function summariseAdopted(
  baseline: Summary,
  area: CellFigures & Pick<Evaluation, 'inputsHash' | 'verdictsHash' | 'version'> & { readonly polygons: MultiPolygon },
): Summary {
  const { areaKm2, population = null, municipalities, version } = area;
  const contour = contourSize(area.polygons);
  return {
    ...baseline,
    ...{ areaKm2, population, municipalities, version, contour },
    ...{ interferedKm2: 0, reachedKm2: areaKm2, interferers: [] },
    generalised: { ...contour, areaKm2, givenUpKm2: 0, addedKm2: 0 },
    warnings: [ADOPTED_WARNING, ...baseline.warnings.filter((warning) => isInherited(warning, baseline.station))],
    hashes: { ...baseline.hashes, inputs: area.inputsHash, verdicts: area.verdictsHash },
    adopted: true,
  };
}
