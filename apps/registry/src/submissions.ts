import { type Bus, type Consumer, SUBMISSIONS, decodeBody } from '@doseg/events';
import { type FaultCode, required, toFault } from '@doseg/fault';
import { sha256 } from '@doseg/file-io';
import { Submission } from '@doseg/proto/events/v1/messages';
import * as v from 'valibot';
import { type Change, ImportDraft, creation, revocation, update } from './changes';
import { fieldsOf, idempotencyKey, requiredLine } from './requests';
import type { Ledger } from './store/ledger';
import type { SubmissionAnswer } from './store/records';
import type { RegisterStore } from './store/store';
import { once } from './store/writes/idempotency';

/** Faults that are an answer. Any other may pass, so the submission is tried again. */
const REFUSALS: readonly FaultCode[] = ['invalid-input', 'not-found', 'already-exists', 'conflict', 'precondition'];
/** With these, an answer fits a message of the bus. */
const MAX_FAULTS = 500;
const MAX_FAULT_LENGTH = 600;

type Verdict = Pick<SubmissionAnswer, 'accepted' | 'code' | 'faults'>;

/** Makes the changes that other systems publish. One that does not say who sent it and by what key cannot be answered, and is parked. */
export function consumeSubmissions(store: RegisterStore, bus: Bus): Consumer {
  return bus.consume({
    topic: SUBMISSIONS,
    name: 'registry',
    handle: ({ data }) => submit(store, decodeBody(Submission, data)),
  });
}

async function submit(store: RegisterStore, submission: Submission): Promise<void> {
  const { submitter } = fieldsOf(submission, { submitter: requiredLine(100) });
  const requested = required(submission.change, 'change');
  const { idempotencyKey: key } = fieldsOf(requested.value, {
    idempotencyKey: v.pipe(idempotencyKey, v.nonEmpty('is required')),
  });
  const requestHash = sha256(Submission.encode(submission).finish());

  // A refusal is kept as an acceptance is, so that a second delivery cannot succeed where the first did not.
  const answer = (reason: string, decide: (ledger: Ledger) => Promise<Verdict>): Promise<void> =>
    store.write({ actor: `nats:${submitter}`, reason }, async (ledger) => {
      const verdict = await once(ledger, { key, requestHash }, () => decide(ledger));
      ledger.emit('', { kind: 'submission.answered', answer: { submitter, idempotencyKey: key, ...verdict } });
    });

  try {
    const { reason, apply } = changeOf(requested);
    await answer(reason, (ledger) => apply(ledger).then(() => ({ accepted: true, code: '', faults: [] })));
  } catch (error) {
    const { code, message } = toFault(error);
    if (!REFUSALS.includes(code)) throw error;
    await answer('', () => Promise.resolve({ accepted: false, code, faults: faultLines(message) }));
  }
}

function changeOf({ $case, value }: NonNullable<Submission['change']>): Change<unknown> {
  if ($case === 'create') return creation(value);
  if ($case === 'update') return update(value);
  if ($case === 'revoke') return revocation(value);
  const draft = new ImportDraft();
  draft.add(value.entries);
  return draft.toChange(value);
}

function faultLines(message: string): string[] {
  const lines = message.split('\n');
  const shown = lines.slice(0, MAX_FAULTS).map((fault) => fault.slice(0, MAX_FAULT_LENGTH));
  return lines.length > MAX_FAULTS
    ? [...shown, `And ${lines.length - MAX_FAULTS} more; ImportStations lists them all.`]
    : shown;
}
