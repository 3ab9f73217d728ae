import type { Comparison, Samples } from '@doseg/act';
import { comparisonFromMessages, samplesToMessages } from '@doseg/api';
import type { CallOptions } from '@doseg/grpc';
import { MeasurementServiceService } from '@doseg/proto/interference/v1/measurements';
import type { Calculators } from './calculators';
import { scenarioToMessage } from './evaluate';
import type { Scenario } from './scenario';

/** Measured fields against the wanted station's. */
export function compareMeasurements(
  { connections }: Calculators,
  scenario: Scenario,
  samples: Samples,
  call?: CallOptions,
): Promise<Comparison> {
  const requests = samplesToMessages(scenarioToMessage({ ...scenario, interferers: [] }), samples);
  const service = connections.interference.client(MeasurementServiceService);
  return comparisonFromMessages(service.compareMeasurements(requests, call));
}
