import type { Station } from '@doseg/act';
import type { AffectedStation } from '@doseg/proto/evaluator/v1/evaluator';
import type { Determination, Extent } from '@doseg/proto/registry/v1/records';
import type { Feature } from '../exports/feature';
import type { FeatureLayer } from '../exports/geopackage';
import { type Examination, type Proposal, describedStation } from './examination';

/** A size, and the hash of the polygons that have it. */
type Part = readonly [extent?: Extent, hash?: string];

/** The same layers whatever was found, so that a GIS project can be kept for them. */
export function examinationLayers(examination: Examination): FeatureLayer[] {
  const { proposals, affected, stations, dataset, head, version, polygons } = examination;
  const featureOf = (
    station: Station | undefined,
    determination: Determination | undefined,
    [extent, hash]: Part,
  ): Feature => ({
    polygons: polygons(hash),
    properties: {
      station: station?.id,
      name: station?.name,
      frequencyHz: station?.frequencyHz,
      status: 'examination',
      decision: determination?.decisionNumber ?? station?.decision?.number ?? '',
      holder: station?.decision?.holder ?? '',
      areaKm2: extent?.areaKm2 ?? 0,
      population: extent?.population,
      synthetic: dataset.synthetic,
      assumed: station?.assumed ?? '',
      registerEntry: head.sequence,
      version,
    },
  });
  const own = (partOf: (outcome: NonNullable<Proposal['outcome']>) => Part): Feature[] =>
    proposals.flatMap((proposal) => {
      const { outcome } = proposal;
      return outcome ? featureOf(describedStation(proposal), outcome.legal?.determination, partOf(outcome)) : [];
    });
  const others = (partOf: (other: AffectedStation) => Part): Feature[] =>
    affected.map((other) => featureOf(stations.get(other.stationId), other.determination, partOf(other)));

  return [
    {
      name: 'covered',
      description: 'What each proposal would cover',
      features: own(({ covered, artifacts }) => [covered, artifacts?.contour]),
    },
    {
      name: 'outside',
      description: 'Covered after the change, and not in the legal area',
      features: own(({ legal }) => [legal?.outside, legal?.artifacts?.outside]),
    },
    {
      name: 'given_up',
      description: 'In the legal area, covered now, and not after',
      features: own(({ legal }) => [legal?.givenUp, legal?.artifacts?.givenUp]),
    },
    {
      name: 'others_lost',
      description: 'What each other station covers now, and would not',
      features: others(({ lost, artifacts }) => [lost, artifacts?.lost]),
    },
    {
      name: 'others_legal_lost',
      description: 'The part of that which is in its legal area',
      features: others(({ legalLost, legalLostArtifact }) => [legalLost, legalLostArtifact]),
    },
    {
      name: 'others_gained',
      description: 'What each other station would cover, and does not now',
      features: others(({ gained, artifacts }) => [gained, artifacts?.gained]),
    },
  ];
}
