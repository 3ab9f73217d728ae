import type { Event } from '@doseg/proto/events/v1/events';
import { auditText, determinationText, differenceText, extentText, timeText } from '../text/register';
import { auditJson, determinationJson, differenceJson, evaluationJson, recordJson, timeJson } from './json';

/** An event's name, as in its subject on NATS, its fields in JSON, and a few words on it. */
type Description = [kind: string, fields: object, words: string];

export function eventJson(event: Event): object {
  const [kind, fields] = describe(event);
  const { cursor, id, time, stationId } = event;
  return { cursor, id, time: timeJson(time), kind, station: stationId || null, ...fields };
}

export function eventText(event: Event): string {
  const [kind, , words] = describe(event);
  const subject = 'change' in (event.kind?.value ?? {}) ? '' : event.stationId;
  const what = [subject, words].filter(Boolean).join(': ');
  return `${String(event.cursor).padStart(6)}  ${timeText(timeJson(event.time))}  ${kind.padEnd(20)}  ${what}`;
}

function describe({ kind }: Event): Description {
  switch (kind?.$case) {
    case 'stationChanged': {
      const change = auditJson(kind.value.change);
      return ['station.changed', { change, parameters: recordJson(kind.value.record) }, auditText(change)];
    }
    case 'basisChanged':
    case 'jobRetried': {
      const change = auditJson(kind.value.change);
      return [kind.$case === 'jobRetried' ? 'job.retried' : 'basis.changed', { change }, auditText(change)];
    }
    case 'evaluationRecorded': {
      const evaluation = evaluationJson(kind.value.evaluation);
      return ['evaluation.recorded', { evaluation }, extentText(evaluation)];
    }
    case 'evaluationConfirmed':
      return ['evaluation.confirmed', kind.value, ''];
    case 'departureRaised': {
      const [evaluation, difference] = [evaluationJson(kind.value.evaluation), differenceJson(kind.value.difference)];
      return ['departure.raised', { evaluation, difference }, differenceText(difference)];
    }
    case 'departureEnded':
      return ['departure.ended', {}, ''];
    case 'areaDetermined': {
      const determination = determinationJson(kind.value.determination);
      return ['area.determined', { determination }, determinationText(determination)];
    }
    case 'areaAnnulled': {
      const annulled = determinationJson(kind.value.annulled);
      const standing = kind.value.standing ? determinationJson(kind.value.standing) : null;
      return ['area.annulled', { annulled, standing }, determinationText(annulled)];
    }
    case 'jobParked':
      return ['job.parked', kind.value, kind.value.reason];
    case 'submissionAnswered': {
      const { submitter, accepted, faults } = kind.value;
      return [
        'submission.answered',
        kind.value,
        `${submitter} ${accepted ? 'accepted' : `refused. ${faults.join(' ')}`}`,
      ];
    }
    case undefined:
      return ['unknown', {}, 'from a later release'];
  }
}
