import type { Verification } from '@doseg/proto/evaluator/v1/evaluator';
import type { RecordCheck } from '@doseg/proto/registry/v1/records';
import { determinationJson, evaluationJson, extentJson, headJson } from './json';

export function verificationJson(station: string, verification: Verification): object {
  const { verified, evaluation, determination, datasetId, version, checks, lost, gained, warnings } = verification;
  return {
    ...{ station, verified, evaluation: evaluationJson(evaluation) },
    determination: determination ? determinationJson(determination) : null,
    ...{ dataset: datasetId, version, checks, lost: extentJson(lost), gained: extentJson(gained), warnings },
  };
}

export function recordCheckJson({ head, sealedSequence, keptSequence, faultCount }: RecordCheck): object {
  return {
    intact: faultCount === 0,
    ...headJson(head),
    sealedSequence,
    keptSequence: keptSequence ?? null,
    faultCount,
  };
}

export function recordFaultsJson({ faults }: RecordCheck): { station: string | null; error: string }[] {
  return faults.map(({ stationId, message }) => ({ station: stationId || null, error: message }));
}
