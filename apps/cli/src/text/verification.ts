import { required } from '@doseg/fault';
import type { Verification, VerifyOutcome } from '@doseg/proto/evaluator/v1/evaluator';
import { formatTable } from '../output';
import { evaluationJson, extentJson } from '../register/json';
import { extentText } from './register';

const HASH_DIGITS_SHOWN = 16;

export function isReproduced({ checks }: Verification): boolean {
  return checks.every(({ agrees }) => agrees);
}

export function verificationText(station: string, verification: Verification): string {
  const { verified, determination, version, checks, lost, gained } = verification;
  const evaluation = evaluationJson(verification.evaluation);
  const record = determination
    ? `Determination ${determination.id} (decision ${determination.decisionNumber})`
    : `Evaluation ${evaluation.id}`;
  const rows = checks
    .filter(({ recorded, recomputed }) => recorded + recomputed !== '')
    .map(({ name, recorded, recomputed, agrees }) => [
      ...[name, recorded.slice(0, HASH_DIGITS_SHOWN), recomputed.slice(0, HASH_DIGITS_SHOWN)],
      agrees ? 'same' : 'DIFFERENT',
    ]);
  return [
    `${record} of ${station}, made by Doseg ${evaluation.version} and recomputed by ${version}`,
    formatTable(['Check', 'Recorded', 'Recomputed', ''], rows),
    isReproduced(verification)
      ? `${verified ? 'Verified:' : 'NOT verified, though'} its recorded inputs give the same ${extentText(evaluation)}.`
      : `Recomputed, it loses ${extentText(extentJson(lost))} and gains ${extentText(extentJson(gained))}.`,
  ].join('\n\n');
}

/** One line, unless the cause takes more. */
export function outcomeText({ determination, verification, error }: VerifyOutcome): string {
  const { id, decisionNumber, evaluation } = required(determination, 'determination');
  const verdict = verification?.verified
    ? 'verified'
    : verification && isReproduced(verification)
      ? 'reproduced, but the record is NOT intact'
      : `NOT reproduced. ${error || 'It differs.'}`;
  return `Determination ${id} (decision ${decisionNumber}) of ${evaluation?.stationId ?? ''}: ${verdict}`;
}
