import { Fault, invalidInput, required, toFault } from '@doseg/fault';
import type { VerifyAllRequest, VerifyAllResponse, VerifyOutcome } from '@doseg/proto/evaluator/v1/evaluator';
import type { RecordCheck } from '@doseg/proto/registry/v1/records';
import { type Command, Option } from 'commander';
import { print, printJson, printWarnings } from '../output';
import { withProgress } from '../register/answers';
import { type AreaOptions, addAreaOptions, areaOf } from '../register/area-options';
import { determinationJson } from '../register/json';
import { type Session, type SessionOptions, addSessionOptions, withSession } from '../register/session';
import { recordCheckJson, recordFaultsJson, verificationJson } from '../register/verification-json';
import { recordFaultLines, recordText } from '../text/record';
import { counted } from '../text/register';
import { isReproduced, outcomeText, verificationText } from '../text/verification';

interface VerifyOptions extends SessionOptions, AreaOptions {
  readonly all?: boolean;
  readonly head?: string;
}

export function define(command: Command): void {
  command
    .argument('[id]', 'the station')
    .option('--head <head>', 'one from an annex or an earlier `status`; it shows a chain that has been rewritten');
  const all = new Option('--all', 'every determination, earlier ones too: of the station, or of the whole register');
  addAreaOptions(command, 'determined').addOption(
    all.conflicts(['evaluated', 'determined', 'evaluation', 'determination']).helpGroup('Which area:'),
  );
  addSessionOptions(command, 'doseg verify si-krvavec-98900', 'doseg verify --all --head "$(cat head.txt)"').action(
    (id: string | undefined, options: VerifyOptions) =>
      withSession(options, (session) => (options.all ? verifyAll : verifyOne)(session, id, options)),
  );
}

async function verifyOne(session: Session, id: string | undefined, options: VerifyOptions): Promise<void> {
  if (id === undefined) throw invalidInput('Name a station, or give --all.');
  const { head, json } = options;
  const area = await areaOf(session.registry, id, options, 'determined');
  const parts = await withProgress(session.evaluator.verify({ area: { area }, head }), id);
  const verification = required(parts.find((part) => part.$case === 'verification')?.value, 'verification');
  const { record } = verification;
  if (!record && head !== undefined) throw new Fault('unimplemented', 'This server is too old to check a head.');

  printWarnings(verification.warnings.filter(({ code }) => code !== 'record-altered'));
  const recordJson = record ? { ...recordCheckJson(record), faults: recordFaultsJson(record) } : null;
  if (json) printJson({ ...verificationJson(id, verification), record: recordJson });
  else print(`${verificationText(id, verification)}\n\n${recordText(record, id)}`);
  failOn(record, !isReproduced(verification) && `The record of ${id} was NOT reproduced.`);
}

async function verifyAll(session: Session, id: string | undefined, { head, json }: VerifyOptions): Promise<void> {
  const outcomes: VerifyOutcome[] = [];
  let found: RecordCheck | undefined;
  for await (const { part } of everyPart(session, { stationId: id ?? '', head, afterDeterminationId: 0 })) {
    // A later call checks the record again, and must not hide what an earlier one found.
    if (part?.$case === 'record' && !found?.faultCount) found = part.value;
    if (part?.$case !== 'outcome') continue;
    outcomes.push(part.value);
    if (!json) print(outcomeText(part.value));
  }

  const record = required(found, 'record');
  const verified = outcomes.filter(({ verification }) => verification?.verified).length;
  const failures = outcomes.filter(({ verification }) => !verification || !isReproduced(verification)).length;
  if (json) {
    const faults = recordFaultsJson(record).map((fault) => ({ ...fault, verified: false, determination: null }));
    printJson([...outcomes.map(outcomeJson), ...faults].map((item) => ({ ...item, record: recordCheckJson(record) })));
  } else print(`${counted(verified, 'determination')} verified.\n\n${recordText(record, id)}`);
  failOn(record, failures > 0 && `${counted(failures, 'determination')} could NOT be reproduced.`);
}

/** A server limits how long a call may run, so this calls again for as long as each call gets further. */
async function* everyPart(session: Session, request: VerifyAllRequest): AsyncGenerator<VerifyAllResponse> {
  let { afterDeterminationId } = request;
  try {
    for await (const response of session.evaluator.verifyAll(request)) {
      if (response.part?.$case === 'outcome') afterDeterminationId = response.part.value.determination?.id ?? 0;
      yield response;
    }
  } catch (error) {
    if (toFault(error).code !== 'deadline' || afterDeterminationId <= request.afterDeterminationId) throw error;
    yield* everyPart(session, { ...request, afterDeterminationId });
  }
}

function outcomeJson({ verification, error, ...listed }: VerifyOutcome): object {
  const determination = determinationJson(listed.determination);
  const { station } = determination;
  return verification
    ? { ...verificationJson(station, verification), error: null }
    : { station, verified: false, determination, error };
}

function failOn(record: RecordCheck | undefined, notReproduced: string | false): void {
  const lines = [...(record ? recordFaultLines(record) : []), ...(notReproduced ? [notReproduced] : [])];
  if (lines.length > 0) throw new Fault('precondition', lines.join('\n'));
}
