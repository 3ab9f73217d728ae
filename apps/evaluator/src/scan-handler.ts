import { stationFromMessage, warningToMessage } from '@doseg/api';
import { invalidInput } from '@doseg/fault';
import type { Handlers } from '@doseg/grpc';
import type {
  EvaluatorServiceService,
  FrequencyCandidate,
  ScanFrequenciesResponse,
} from '@doseg/proto/evaluator/v1/evaluator';
import { answerStream } from './answer-stream';
import { objectionMessage, testPointsFromMessages } from './coordination/messages';
import type { Objection } from './coordination/objections';
import { Baseline, type BaselineServices } from './proposals/baseline';
import { MAX_FREQUENCIES } from './proposals/frequencies';
import type { RankedCandidate } from './proposals/ranking';
import { scanFrequencies } from './proposals/scan';

/** Of a frequency's losses, and of its objections. */
const MOST_SENT = 20;

export function scanHandler(services: BaselineServices): Handlers<typeof EvaluatorServiceService>['scanFrequencies'] {
  return (request, call) =>
    answerStream<NonNullable<ScanFrequenciesResponse['part']>>(async ({ send, onProgress }) => {
      const station = stationFromMessage(request.station, 'station');
      if ((request.exactCount ?? 0) > MAX_FREQUENCIES) throw invalidInput(`exact_count is above ${MAX_FREQUENCIES}.`);
      const baseline = await Baseline.read({ ...services, call });
      const testPoints = testPointsFromMessages(request.testPoints, baseline);
      const scan = await scanFrequencies(baseline, station, { ...request, testPoints, onProgress });
      send({
        $case: 'ranking',
        value: {
          candidates: scan.candidates.map((one) => candidateMessage(one, scan.objections.get(one.frequencyHz))),
          byPopulation: baseline.countsPeople,
          warnings: scan.warnings.map(warningToMessage),
        },
      });
    });
}

function candidateMessage(candidate: RankedCandidate, objections?: readonly Objection[]): FrequencyCandidate {
  const losses = candidate.losses.slice(0, MOST_SENT);
  return {
    ...candidate,
    losses: losses.map(({ station: { id, name }, lost }) => ({ stationId: id, name, lost })),
    acceptableAbroad: objections && objections.length === 0,
    objections: (objections ?? []).slice(0, MOST_SENT).map(objectionMessage),
  };
}
