import { stationFromMessage } from '@doseg/contracts';
import type { Services } from '@doseg/evaluation-jobs';
import { invalidInput } from '@doseg/fault';
import type {
  EvaluatorServiceService,
  FrequencyCandidate,
  ScanFrequenciesResponse,
} from '@doseg/proto/evaluator/v1/evaluator';
import { Baseline, MAX_FREQUENCIES, type RankedCandidate, scanFrequencies } from '@doseg/proposals';
import type { Handlers } from '@doseg/service';
import { answerStream } from './answer-stream';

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
  return { ...candidate, losses: losses.map(({ station: { id, name }, lost }) => ({ stationId: id, name, lost })) };
}
