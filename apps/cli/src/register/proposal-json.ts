// The JSON of `what-if`. docs/planners/applications.md describes it; a field that has no value is null.
import type { Summary } from '@doseg/evaluation';
import { required } from '@doseg/fault';
import type { AffectedStation, LegalChange, ProposedStation, Provenance } from '@doseg/proto/evaluator/v1/evaluator';
import type { Extent } from '@doseg/proto/registry/v1/records';
import { type ExtentJson, extentJson } from './json';

export interface LegalJson extends ExtentJson {
  readonly decision: string;
  readonly outside: ExtentJson;
  readonly givenUp: ExtentJson;
  /** Null unless the area is adopted. */
  readonly outsideInBaseline: ExtentJson | null;
}

export type ProposedJson = Summary & {
  readonly lost: ExtentJson | null;
  readonly gained: ExtentJson | null;
  readonly legal: LegalJson | null;
};

export interface AffectedJson
  extends ExtentJson, Pick<AffectedStation, 'name' | 'frequencyHz' | 'determined' | 'inputsHash' | 'verdictsHash'> {
  readonly station: string;
  readonly holder: string | null;
  readonly lost: ExtentJson;
  readonly gained: ExtentJson;
  readonly legalLost: ExtentJson | null;
}

const extentOrNull = (extent: Extent | undefined): ExtentJson | null => (extent ? extentJson(extent) : null);

export function proposedJson({ summaryJson, lost, gained, legal }: ProposedStation): ProposedJson {
  const changes = { lost: extentOrNull(lost), gained: extentOrNull(gained), legal: legal ? legalJson(legal) : null };
  return { ...(JSON.parse(summaryJson) as Summary), ...changes };
}

function legalJson({ determination, outside, givenUp, outsideInBaseline }: LegalChange): LegalJson {
  const { decisionNumber, evaluation } = required(determination, 'legal.determination');
  return {
    decision: decisionNumber,
    ...extentJson(evaluation),
    outside: extentJson(outside),
    givenUp: extentJson(givenUp),
    outsideInBaseline: extentOrNull(outsideInBaseline),
  };
}

export function affectedJson(affected: AffectedStation): AffectedJson {
  const { stationId, name, holder, frequencyHz, covered, determined, inputsHash, verdictsHash } = affected;
  return {
    ...{ station: stationId, name, holder: holder || null, frequencyHz, ...extentJson(covered) },
    lost: extentJson(affected.lost),
    gained: extentJson(affected.gained),
    legalLost: extentOrNull(affected.legalLost),
    ...{ determined, inputsHash, verdictsHash },
  };
}

export function provenanceJson({ basis, head, version }: Provenance): object {
  const { datasetId, calculationRevision } = required(basis, 'provenance.basis');
  const { hash, sequence } = required(head, 'provenance.head');
  return { dataset: datasetId, calculationRevision, version, head: hash, headSequence: sequence };
}
