import { explanationToMessage, judgementToMessages, positionFromMessage } from '@doseg/contracts';
import type { DatasetReader } from '@doseg/dataset-client';
import { Fault } from '@doseg/fault';
import { explainFmPlace, judgeFmArea } from '@doseg/fm-judging';
import { InterferenceServiceService } from '@doseg/proto/interference/v1/interference';
import { PropagationServiceService } from '@doseg/proto/propagation/v1/propagation';
import { type Connection, type ServiceBinding, bindService } from '@doseg/service';
import { caseOf } from './case';

export interface InterferenceDependencies {
  readonly datasets: DatasetReader;
  readonly propagation: Connection;
}

export function createInterferenceServices({ datasets, propagation }: InterferenceDependencies): ServiceBinding[] {
  const fmFields = propagation.client(PropagationServiceService);
  const service = bindService(InterferenceServiceService, {
    async *judgeArea({ scenario }, call) {
      const judged = await caseOf(scenario, datasets, call);
      if (judged.band !== 'fm') throw new Fault('unimplemented', 'Only FM stations can be judged.');
      const judging = judgeFmArea(judged, fmFields);
      let step = await judging.next();
      for (; !step.done; step = await judging.next()) yield { part: { $case: 'progress' as const, value: step.value } };
      yield* judgementToMessages(step.value);
    },

    async explainPlace({ scenario, place }, call) {
      const position = positionFromMessage(place, 'place');
      const judged = await caseOf(scenario, datasets, call);
      if (judged.band !== 'fm') throw new Fault('unimplemented', 'Only FM stations can be judged.');
      return explanationToMessage(await explainFmPlace(judged, position, fmFields));
    },
  });
  return [service];
}
