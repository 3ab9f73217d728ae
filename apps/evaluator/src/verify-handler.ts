import { ADOPTED_WARNING } from '@doseg/evaluation';
import { required } from '@doseg/fault';
import { VERSION } from '@doseg/file-io';
import type { Handlers } from '@doseg/grpc';
import type {
  EvaluatorServiceService,
  Verification as VerificationMessage,
  VerifyResponse,
} from '@doseg/proto/evaluator/v1/evaluator';
import { answerStream } from './answer-stream';
import type { Services } from './jobs/job-outcome';
import { type Verification, verify, verifyAll } from './jobs/verify';

export function verifyHandlers(
  services: Services,
): Pick<Handlers<typeof EvaluatorServiceService>, 'verify' | 'verifyAll'> {
  return {
    verify: ({ area, head }, { signal, deadlineMs }) =>
      answerStream<NonNullable<VerifyResponse['part']>>(async ({ send, onProgress }) => {
        const request = { area: required(area?.area, 'area'), head };
        const verification = await verify(services, request, { signal, deadlineMs, onProgress });
        send({ $case: 'verification', value: verificationMessage(verification) });
      }),

    async *verifyAll(request, { signal, deadlineMs }) {
      for await (const part of verifyAll(services, request, { signal, deadlineMs })) {
        if ('record' in part) yield { part: { $case: 'record', value: part.record } };
        else {
          const verification = part.verification && { ...verificationMessage(part.verification), record: undefined };
          yield { part: { $case: 'outcome', value: { error: '', ...part, verification } } };
        }
      }
    },
  };
}

function verificationMessage(verification: Verification): VerificationMessage {
  const { recorded, verified, checks, difference, revised, record } = verification;
  const { record: evaluation, determination, scenario } = recorded;
  const message =
    `The calculation has been revised since Doseg ${evaluation.version} made this record, so it may give other ` +
    'numbers, and the hash of the inputs was not compared. Verify with that release to reproduce the record.';
  return {
    ...{ verified, evaluation, determination, checks, record, ...difference },
    datasetId: scenario.datasetId,
    version: VERSION,
    warnings: [
      ...(determination?.adopted ? [{ ...ADOPTED_WARNING, subjects: [] }] : []),
      ...(revised ? [{ code: 'calculation-revised', message, subjects: [] }] : []),
      // A client of release 0.1.0 does not read `record`, and would fail without a cause.
      ...record.faults.slice(0, 1).map((fault) => ({ code: 'record-altered', message: fault.message, subjects: [] })),
    ],
  };
}
