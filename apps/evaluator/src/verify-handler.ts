import { type Services, type Verification, verify } from '@doseg/evaluation-jobs';
import { required } from '@doseg/fault';
import type {
  EvaluatorServiceService,
  Verification as VerificationMessage,
  VerifyResponse,
} from '@doseg/proto/evaluator/v1/evaluator';
import { VERSION } from '@doseg/runtime';
import type { Handlers } from '@doseg/service';
import { answerStream } from './answer-stream';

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
