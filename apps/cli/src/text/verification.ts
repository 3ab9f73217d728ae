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
    ? `Determination ${determination.id} (decision ${determination.decisionNumber}${determination.annulment ? ', annulled' : ''})`
    : `Evaluation ${evaluation.id}`;
  const rows = checks
    .filter(({ recorded, recomputed }) => recorded + recomputed !== '')
    .map(({ name, recorded, recomputed, agrees }) => [
      ...[name, recorded.slice(0, HASH_DIGITS_SHOWN), recomputed.slice(0, HASH_DIGITS_SHOWN)],
      agrees ? 'same' : 'DIFFERENT',
    ]);
  const [origin, agreement] = determination?.adopted
    ? [
        `adopted from ${determination.adoption?.source || 'elsewhere'} and checked by Doseg ${version}`,
        `its polygons are untouched, and give the same ${extentText(evaluation)}. Doseg did not compute them.`,
      ]
    : [
        `made by Doseg ${evaluation.version} and recomputed by ${version}`,
        `its recorded inputs give the same ${extentText(evaluation)}.`,
      ];
  return [
    `${record} of ${station}, ${origin}`,
    formatTable(['Check', 'Recorded', 'Recomputed', ''], rows),
    isReproduced(verification)
      ? `${verified ? 'Verified:' : 'NOT verified, though'} ${agreement}`
      : `Recomputed, it loses ${extentText(extentJson(lost))} and gains ${extentText(extentJson(gained))}.`,
  ].join('\n\n');
}

/** One line, unless the cause takes more. */
export function outcomeText({ determination, verification, error }: VerifyOutcome): string {
  const { id, decisionNumber, evaluation, adopted, annulment } = required(determination, 'determination');
  const verdict = verification?.verified
    ? `verified${adopted ? '. It is adopted: its polygons are untouched, and Doseg did not compute them' : ''}`
    : verification && isReproduced(verification)
      ? 'reproduced, but the record is NOT intact'
      : `NOT reproduced. ${error || 'It differs.'}`;
  return `Determination ${id} (decision ${decisionNumber}${annulment ? ', annulled' : ''}) of ${evaluation?.stationId ?? ''}: ${verdict}`;
}
