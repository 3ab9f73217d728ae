import { Fault, required } from '@doseg/fault';
import type { Verification } from '@doseg/proto/evaluator/v1/evaluator';
import type { Command } from 'commander';
import { formatTable, print, printJson, printWarnings } from '../output';
import { withProgress } from '../register/answers';
import { type AreaOptions, addAreaOptions, areaOf } from '../register/area-options';
import { determinationJson, evaluationJson, extentJson } from '../register/json';
import { type SessionOptions, addSessionOptions, withSession } from '../register/session';
import { extentText } from '../text/register';

const HASH_DIGITS_SHOWN = 16;

export function define(command: Command): void {
  addAreaOptions(command.argument('<id>', 'the station'), 'determined');
  addSessionOptions(command, 'doseg verify si-krvavec-98900', 'doseg verify si-krvavec-98900 --determination 3').action(
    verify,
  );
}

async function verify(id: string, options: SessionOptions & AreaOptions): Promise<void> {
  const verification = await withSession(options, async ({ registry, evaluator }) => {
    const area = await areaOf(registry, id, options, 'determined');
    const parts = await withProgress(evaluator.verify({ area: { area } }), id);
    return required(parts.find((part) => part.$case === 'verification')?.value, 'verification');
  });
  printWarnings(verification.warnings);
  if (options.json) printJson(verificationJson(id, verification));
  else print(verificationText(id, verification));
  if (!verification.verified) throw new Fault('precondition', `The record of ${id} was NOT reproduced.`);
}

function verificationJson(station: string, verification: Verification): object {
  const { verified, evaluation, determination, datasetId, version, checks, lost, gained, warnings } = verification;
  return {
    ...{ station, verified, evaluation: evaluationJson(evaluation) },
    determination: determination ? determinationJson(determination) : null,
    ...{ dataset: datasetId, version, checks, lost: extentJson(lost), gained: extentJson(gained), warnings },
  };
}

function verificationText(station: string, verification: Verification): string {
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
    verified
      ? `Verified: its recorded inputs give the same ${extentText(evaluation)}.`
      : `Recomputed, it loses ${extentText(extentJson(lost))} and gains ${extentText(extentJson(gained))}.`,
  ].join('\n\n');
}
