import { enumCodec } from '@doseg/api';
import type { Summary } from '@doseg/evaluation';
import { Fault } from '@doseg/fault';
import { Shape } from '@doseg/proto/registry/v1/registry';
import type { Feature } from '@doseg/reports';
import type { Area } from './store/reads/evaluations';
import type { Extent } from './store/records';

const shapeCodec = enumCodec('Shape', {
  exact: Shape.EXACT,
  generalised: Shape.GENERALISED,
  lost: Shape.LOST,
  gained: Shape.GAINED,
  'legal-not-covered': Shape.LEGAL_NOT_COVERED,
  'covered-not-legal': Shape.COVERED_NOT_LEGAL,
});

const ARTIFACTS = {
  exact: 'contour',
  generalised: 'generalised',
  lost: 'lost',
  gained: 'gained',
  'legal-not-covered': 'lost',
  'covered-not-legal': 'gained',
} as const;

/** The artifact that holds a shape's polygons, and the properties that say what they are. */
export function coverageFeature(area: Area, shapeCode: number): { hash: string; properties: Feature['properties'] } {
  const { detail, scenario, determination, difference } = area;
  const shape = shapeCodec.decode(shapeCode) ?? 'exact';
  const summary = JSON.parse(detail.summaryJson) as Summary;
  const extents: Record<typeof shape, Extent | undefined> = {
    exact: detail.evaluation,
    generalised: { areaKm2: summary.generalised.areaKm2 },
    lost: difference?.lost,
    gained: difference?.gained,
    'legal-not-covered': determination?.adoption?.legalNotCovered,
    'covered-not-legal': determination?.adoption?.coveredNotLegal,
  };
  const extent = extents[shape];
  if (!extent && shape !== 'lost' && shape !== 'gained')
    throw new Fault('precondition', `This area of ${scenario.wanted.id} was not adopted, and so has no baseline.`);
  if (!extent)
    throw new Fault('precondition', `This area of ${scenario.wanted.id} was not compared with a determination.`);
  return {
    hash: detail.artifacts[ARTIFACTS[shape]],
    properties: {
      station: scenario.wanted.id,
      name: scenario.wanted.name,
      shape,
      areaKm2: extent.areaKm2,
      population: extent.population ?? null,
      evaluationId: determination?.adoption ? null : detail.evaluation.id,
      decision: determination?.decisionNumber ?? null,
      adopted: determination?.adoption !== undefined,
      annulled: determination?.annulment !== undefined,
      inputsHash: detail.evaluation.inputsHash,
      warnings: summary.warnings.map(({ message }) => message).join(' '),
    },
  };
}
