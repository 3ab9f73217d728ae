// The two searches: for a frequency, and for a pattern.
import { enumCodec, stationFromMessage, warningFromMessage } from '@doseg/api';
import { required } from '@doseg/fault';
import type { ScanFrequenciesResponse } from '@doseg/proto/evaluator/v1/evaluator';
import { FitLimit, type FitPatternResponse } from '@doseg/proto/evaluator/v1/fit';
import type { JobLine } from '../views';
import type { FitView, ScanView } from './views';

const limitCodec = enumCodec('FitLimit', {
  request: FitLimit.REQUEST,
  'protected-cell': FitLimit.PROTECTED_CELL,
  coordination: FitLimit.COORDINATION,
  'deepest-null': FitLimit.DEEPEST_NULL,
});

export async function* scanLines(responses: AsyncIterable<ScanFrequenciesResponse>): AsyncGenerator<JobLine<ScanView>> {
  for await (const { part } of responses) {
    if (part?.$case === 'progress') yield { progress: part.value };
    else if (part?.$case === 'ranking') {
      const candidates = part.value.candidates.map(({ covered, lost, losses, ...rest }) => ({
        ...rest,
        covered: required(covered, 'covered'),
        lost: required(lost, 'lost'),
      }));
      yield { result: { ...part.value, candidates, warnings: part.value.warnings.map(warningFromMessage) } };
    }
  }
}

export async function* fitLines(responses: AsyncIterable<FitPatternResponse>): AsyncGenerator<JobLine<FitView>> {
  for await (const { part } of responses) {
    if (part?.$case === 'progress') yield { progress: part.value };
    else if (part?.$case === 'fitted') {
      const { station, azimuths, warnings } = part.value;
      const result = {
        ...part.value,
        station: stationFromMessage(station, 'station'),
        azimuths: azimuths.map((azimuth) => ({
          ...azimuth,
          limit: required(limitCodec.decode(azimuth.limit), 'limit'),
        })),
        warnings: warnings.map(warningFromMessage),
      };
      yield { result };
    }
  }
}
