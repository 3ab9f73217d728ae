import type { Event } from '@doseg/proto/events/v1/events';
import {
  annulledMessage,
  auditMessage,
  determinationMessage,
  differenceMessage,
  evaluationMessage,
  recordMessage,
} from './messages';
import type { RegisterEvent } from './store/outbox';
import type { EventBody } from './store/records';

export function eventMessage({ id, cursor, time, stationId, body }: RegisterEvent): Event {
  return { id, cursor, time, stationId, kind: kindOf(body) };
}

function kindOf(body: EventBody): Event['kind'] {
  switch (body.kind) {
    case 'station.changed':
      return {
        $case: 'stationChanged',
        value: { change: auditMessage(body.change), record: recordMessage(body.record) },
      };
    case 'basis.changed':
      return { $case: 'basisChanged', value: { change: auditMessage(body.change) } };
    case 'evaluation.recorded':
      return { $case: 'evaluationRecorded', value: { evaluation: evaluationMessage(body.evaluation) } };
    case 'evaluation.confirmed':
      return { $case: 'evaluationConfirmed', value: body };
    case 'departure.raised': {
      const value = { evaluation: evaluationMessage(body.evaluation), difference: differenceMessage(body.difference) };
      return { $case: 'departureRaised', value };
    }
    case 'departure.ended':
      return { $case: 'departureEnded', value: {} };
    case 'area.determined':
      return { $case: 'areaDetermined', value: { determination: determinationMessage(body.determination) } };
    case 'area.annulled':
      return { $case: 'areaAnnulled', value: annulledMessage(body) };
    case 'job.parked':
      return { $case: 'jobParked', value: body };
    case 'job.retried':
      return { $case: 'jobRetried', value: { change: auditMessage(body.change) } };
    case 'submission.answered':
      return { $case: 'submissionAnswered', value: body.answer };
  }
}
