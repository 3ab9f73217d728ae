import { Fault, invalidInput, messageOf, required, toFault } from '@doseg/fault';
import type { Verification } from '@doseg/proto/evaluator/v1/evaluator';
import { type Command, Option } from 'commander';
import { formatTable, print, printJson, printWarnings } from '../output';
import { withProgress } from '../register/answers';
import { type Area, type AreaOptions, addAreaOptions, areaOf } from '../register/area-options';
import { determinationJson, evaluationJson, extentJson } from '../register/json';
import {
  type Session,
  type SessionOptions,
  addSessionOptions,
  listDeterminations,
  readStatus,
  withSession,
} from '../register/session';
import { counted, extentText } from '../text/register';

const HASH_DIGITS_SHOWN = 16;

interface VerifyOptions extends SessionOptions, AreaOptions {
  readonly all?: boolean;
}

export function define(command: Command): void {
  const all = new Option('--all', 'every determination, earlier ones too: of the station, or of the whole register');
  addAreaOptions(command.argument('[id]', 'the station'), 'determined').addOption(
    all.conflicts(['evaluated', 'determined', 'evaluation', 'determination']).helpGroup('Which area:'),
  );
  addSessionOptions(command, 'doseg verify si-krvavec-98900', 'doseg verify --all').action(
    (id: string | undefined, options: VerifyOptions) =>
      withSession(options, (session) => (options.all ? verifyAll : verifyOne)(session, id, options)),
  );
}

async function verifyOne(session: Session, id: string | undefined, options: VerifyOptions): Promise<void> {
  if (id === undefined) throw invalidInput('Name a station, or give --all.');
  const verification = await verify(session, await areaOf(session.registry, id, options, 'determined'), id);
  printWarnings(verification.warnings);
  if (options.json) printJson(verificationJson(id, verification));
  else print(verificationText(id, verification));
  if (!verification.verified) throw new Fault('precondition', `The record of ${id} was NOT reproduced.`);
}

/** One that cannot be computed again, as when its dataset is gone, does not stop the others. */
async function verifyAll(session: Session, id: string | undefined, { json }: VerifyOptions): Promise<void> {
  if (id !== undefined) await readStatus(session.registry, id);
  const results: { verified: boolean }[] = [];
  for (const determination of await listDeterminations(session.registry, id ?? '')) {
    const { station, decision } = determination;
    const result = await verify(session, { $case: 'determinationId', value: determination.id }, station).then(
      (verification) => ({ ...verificationJson(station, verification), error: null }),
      (error: unknown) => {
        if (toFault(error).code === 'unavailable') throw error;
        return { station, verified: false, determination, error: messageOf(error) };
      },
    );
    results.push(result);
    const verdict = result.verified ? 'verified' : `NOT reproduced. ${result.error ?? 'It differs.'}`;
    if (!json) print(`Determination ${determination.id} (decision ${decision}) of ${station}: ${verdict}`);
  }
  const failures = results.filter(({ verified }) => !verified).length;
  if (json) printJson(results);
  else print(`${counted(results.length - failures, 'determination')} verified.`);
  if (failures > 0) throw new Fault('precondition', `${counted(failures, 'determination')} could NOT be reproduced.`);
}

async function verify({ evaluator }: Session, area: Area, label: string): Promise<Verification> {
  const parts = await withProgress(evaluator.verify({ area: { area } }), label);
  return required(parts.find((part) => part.$case === 'verification')?.value, 'verification');
}

function verificationJson(
  station: string,
  verification: Verification,
): Record<string, unknown> & { verified: boolean } {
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
