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
import { type Verification, verify } from './jobs/verify';

export function verifyHandler(services: Services): Handlers<typeof EvaluatorServiceService>['verify'] {
  return ({ area }, { signal, deadlineMs }) =>
    answerStream<NonNullable<VerifyResponse['part']>>(async ({ send, onProgress }) => {
      const verification = await verify(services, required(area?.area, 'area'), { signal, deadlineMs, onProgress });
      send({ $case: 'verification', value: verificationMessage(verification) });
    });
}

function verificationMessage({ recorded, verified, checks, difference, revised }: Verification): VerificationMessage {
  const { record: evaluation, determination, scenario } = recorded;
  const message =
    `The calculation has been revised since Doseg ${evaluation.version} made this record, so it may give other ` +
    'numbers, and the hash of the inputs was not compared. Verify with that release to reproduce the record.';
  return {
    ...{ verified, evaluation, determination, checks, ...difference },
    datasetId: scenario.datasetId,
    version: VERSION,
    warnings: revised ? [{ code: 'calculation-revised', message, subjects: [] }] : [],
  };
}
