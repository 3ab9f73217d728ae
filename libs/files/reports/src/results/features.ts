import type { AreaDifference, CoverageArea } from '@doseg/act';
import type { Summary } from '@doseg/evaluation';
import type { Feature } from '../exports/feature';

/** Enough for a layer that has left its folder to say what it is, and whether it is real. */
function identity({ station, name, parameters, dataset, hashes, version }: Summary): Feature['properties'] {
  const madeUp = { synthetic: dataset.synthetic, assumed: parameters.assumed ?? '' };
  return { station, name, frequencyHz: parameters.frequencyHz, ...madeUp, inputsHash: hashes.inputs, version };
}

export function exactFeature(summary: Summary, { polygons, areaKm2 }: CoverageArea): Feature {
  return {
    polygons,
    properties: { ...identity(summary), contour: 'exact', areaKm2, population: summary.population ?? undefined },
  };
}

export function generalisedFeature(summary: Summary, { generalised }: CoverageArea): Feature {
  const { polygons, areaKm2, givenUpKm2, addedKm2 } = generalised;
  return { polygons, properties: { ...identity(summary), contour: 'generalised', areaKm2, givenUpKm2, addedKm2 } };
}

export function differenceFeatures(summary: Summary, difference: AreaDifference): Feature[] {
  return (['lost', 'gained'] as const).map((change) => {
    const { polygons, areaKm2, population } = difference[change];
    return { polygons, properties: { ...identity(summary), change, areaKm2, population } };
  });
}
