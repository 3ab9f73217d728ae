import { stationFromMessage } from '@doseg/api';
import { invalidInput } from '@doseg/fault';
import type { Handlers } from '@doseg/grpc';
import type {
  EvaluatorServiceService,
  FrequencyCandidate,
  ScanFrequenciesResponse,
} from '@doseg/proto/evaluator/v1/evaluator';
import { answerStream } from './answer-stream';
import type { Services } from './jobs/job-outcome';
import { Baseline } from './proposals/baseline';
import { MAX_FREQUENCIES } from './proposals/frequencies';
import type { RankedCandidate } from './proposals/ranking';
import { scanFrequencies } from './proposals/scan';

const LOSSES_SENT = 20;

export function scanHandler(services: Services): Handlers<typeof EvaluatorServiceService>['scanFrequencies'] {
  return (request, call) =>
    answerStream<NonNullable<ScanFrequenciesResponse['part']>>(async ({ send, onProgress }) => {
      const station = stationFromMessage(request.station, 'station');
      if ((request.exactCount ?? 0) > MAX_FREQUENCIES) throw invalidInput(`exact_count is above ${MAX_FREQUENCIES}.`);
      const baseline = await Baseline.read({ ...services, call });
      const { candidates, remarks } = await scanFrequencies(baseline, station, { ...request, onProgress });
      send({
        $case: 'ranking',
        value: { candidates: candidates.map(candidateMessage), byPopulation: baseline.countsPeople, warnings: remarks },
      });
    });
}

function candidateMessage(candidate: RankedCandidate): FrequencyCandidate {
  const losses = candidate.losses.slice(0, LOSSES_SENT);
  return {
    ...candidate,
    losses: losses.map(({ station: { id, name }, lost }) => ({ stationId: id, name, lost })),
    objections: [],
  };
}
