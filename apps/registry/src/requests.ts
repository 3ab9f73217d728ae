import { validated } from '@doseg/fault';
import type { CallContext } from '@doseg/grpc';
import * as v from 'valibot';
import type { Author } from './store/ledger';

const MAX_REASON_LENGTH = 1000;
const MAX_PLACE_LENGTH = 300;
export const MAX_DECISION_LENGTH = 200;

/** One line of text. */
export function line(maxLength: number): v.GenericSchema<string> {
  return v.pipe(
    v.string(),
    v.maxLength(maxLength, `is longer than ${maxLength} characters`),
    v.regex(/^\P{Cc}*$/u, 'holds a control character'),
  );
}

export function requiredLine(maxLength: number): v.GenericSchema<string> {
  return v.pipe(v.string(), v.trim(), v.nonEmpty('is required'), line(maxLength));
}

/** Text that may have several lines. */
export const prose = v.pipe(
  v.string(),
  v.trim(),
  v.maxLength(MAX_REASON_LENGTH, `is longer than ${MAX_REASON_LENGTH} characters`),
  v.regex(/^[\P{Cc}\t\r\n]*$/u, 'holds a control character'),
);

export const requiredProse = v.pipe(prose, v.nonEmpty('is required'));

export const idempotencyKey = line(200);

/** Empty stands for the station's own. */
export const decisionNumber = v.pipe(v.string(), v.trim(), line(MAX_DECISION_LENGTH));

/** A caller's word on where something comes from, fit to be repeated in a fault. */
export function placeText(place: string): string {
  return place.slice(0, MAX_PLACE_LENGTH).replace(/\p{Cc}|\p{Cs}/gu, ' ');
}

/** The fields of a request that the entries name, validated. */
export function fieldsOf<Entries extends v.ObjectEntries>(
  request: unknown,
  entries: Entries,
): v.InferOutput<v.ObjectSchema<Entries, undefined>> {
  return validated(v.object(entries), request, 'The request');
}

/** How the audit trail names a caller. A name that nobody has checked says so. */
export function authorOf({ identity: { subject, name, verified } }: CallContext, reason = ''): Author {
  const actor = !verified ? `${name} (unverified)` : name === subject ? subject : `${name} (${subject})`;
  return { actor, reason };
}
