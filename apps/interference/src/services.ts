import { type DatasetReader, explanationToMessage, judgementToMessages, positionFromMessage } from '@doseg/api';
import { type Connection, type ServiceBinding, bindService } from '@doseg/grpc';
import { SiteReports, explainFmPlace, explainMfPlace, judgeFmArea, judgeMfArea } from '@doseg/interference';
import { InterferenceServiceService } from '@doseg/proto/interference/v1/interference';
import { MediumWaveServiceService } from '@doseg/proto/propagation/v1/medium_wave';
import { PropagationServiceService } from '@doseg/proto/propagation/v1/propagation';
import { caseOf } from './case';
import { measurementService } from './measurement-service';

export interface InterferenceDependencies {
  readonly datasets: DatasetReader;
  readonly propagation: Connection;
}

export function createInterferenceServices({ datasets, propagation }: InterferenceDependencies): ServiceBinding[] {
  const fmFields = propagation.client(PropagationServiceService);
  const mfFields = propagation.client(MediumWaveServiceService);
  const sites = new SiteReports();
  const service = bindService(InterferenceServiceService, {
    async *judgeArea({ scenario, withoutField, asRuns }, call) {
      const judged = await caseOf(scenario, datasets, call);
      const judging =
        judged.band === 'fm' ? judgeFmArea(judged, fmFields, { sites, withoutField }) : judgeMfArea(judged, mfFields);
      let step = await judging.next();
      for (; !step.done; step = await judging.next()) yield { part: { $case: 'progress' as const, value: step.value } };
      yield* judgementToMessages(step.value, { withoutField, asRuns });
    },

    async explainPlace({ scenario, place }, call) {
      const position = positionFromMessage(place, 'place');
      const judged = await caseOf(scenario, datasets, call);
      const explaining =
        judged.band === 'fm' ? explainFmPlace(judged, position, fmFields) : explainMfPlace(judged, position, mfFields);
      return explanationToMessage(await explaining);
    },
  });
  return [service, measurementService(datasets, { fmFields, mfFields })];
}
