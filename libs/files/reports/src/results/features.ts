import type { AreaDifference, CoverageArea } from '@doseg/act';
import type { LegalStatus, Summary } from '@doseg/evaluation';
import type { Feature } from '../exports/feature';

interface Described {
  readonly summary: Summary;
  readonly legal: LegalStatus;
}

/** Enough for a layer that has left its folder to say what it is, whether it is real, and whether it is the law. */
function identity({ summary, legal }: Described): Feature['properties'] {
  const { station, name, parameters, dataset, hashes, version } = summary;
  const { decision } = parameters;
  return {
    station,
    name,
    frequencyHz: parameters.frequencyHz,
    status: legal.status,
    adopted: legal.adopted ?? false,
    decision: legal.decisionNumber ?? decision?.number ?? '',
    holder: decision?.holder ?? '',
    synthetic: dataset.synthetic,
    assumed: parameters.assumed ?? '',
    inputsHash: hashes.inputs,
    version,
  };
}

export function exactFeature(result: Described, { polygons, areaKm2 }: CoverageArea): Feature {
  return {
    polygons,
    properties: {
      ...identity(result),
      contour: result.legal.adopted ? 'adopted' : 'exact',
      areaKm2,
      population: result.summary.population ?? undefined,
    },
  };
}

export function generalisedFeature(result: Described, { generalised }: CoverageArea): Feature {
  const { polygons, areaKm2, givenUpKm2, addedKm2 } = generalised;
  const contour = result.legal.adopted ? 'adopted' : 'generalised';
  return { polygons, properties: { ...identity(result), contour, areaKm2, givenUpKm2, addedKm2 } };
}

export function differenceFeatures(result: Described, difference: AreaDifference): Feature[] {
  return (['lost', 'gained'] as const).map((change) => {
    const { polygons, areaKm2, population } = difference[change];
    return { polygons, properties: { ...identity(result), change, areaKm2, population } };
  });
}

/** Only the GeoPackage describes a draft, so that the other files of a result keep the bytes that 0.1.0 gave them. */
export function withoutDraftStatus(feature: Feature): Feature {
  const { status, adopted, decision, holder, ...properties } = feature.properties;
  return status === 'draft' ? { ...feature, properties } : feature;
}
