import { STUDY_LIMITS as LIMITS, MAX_TEST_POINTS, validTestPoint } from '@doseg/act';
import { studyOptionFromMessage } from '@doseg/api';
import { invalidInput } from '@doseg/fault';
import type { SaveStudyRequest } from '@doseg/proto/registry/v1/study';
import * as v from 'valibot';
import { fieldsOf, line, prose, requiredLine } from '../requests';
import type { StudyContent } from './study-store';

const MAX_LABEL_LENGTH = 20;
const MAX_ETAG_LENGTH = 100;

export const idOrName = requiredLine(LIMITS.nameLength);
export const etag = requiredLine(MAX_ETAG_LENGTH);

const areDistinct = (names: readonly unknown[]): boolean => new Set(names).size === names.length;

const stations = v.pipe(
  v.array(v.object({ station: v.object({ id: v.string() }), etag: v.optional(etag) })),
  v.nonEmpty('is empty'),
  v.maxLength(LIMITS.stations, `has more than ${LIMITS.stations} stations`),
  v.check((all) => areDistinct(all.map(({ station }) => station.id)), 'has two stations with one id'),
);

const options = v.pipe(
  v.array(v.object({ label: line(MAX_LABEL_LENGTH), stations })),
  v.nonEmpty('is empty'),
  v.maxLength(LIMITS.options, `has more than ${LIMITS.options} options`),
  v.check((all) => all.every(({ label }) => label.trim() !== ''), 'has an option without a label'),
  v.check((all) => areDistinct(all.map(({ label }) => label)), 'has two options with one label'),
);

const testPoints = v.pipe(
  v.array(v.unknown()),
  v.maxLength(MAX_TEST_POINTS, `has more than ${MAX_TEST_POINTS} points`),
);

export function contentOf(request: SaveStudyRequest): StudyContent {
  const { name, note } = fieldsOf(request, { name: idOrName, note: prose, options, testPoints });
  const content = {
    name,
    note,
    options: request.options.map(studyOptionFromMessage),
    testPoints: request.testPoints.map((point, i) => validTestPoint(point, `test_points[${i}]`)),
  };
  if (Buffer.byteLength(JSON.stringify([content.options, content.testPoints])) > LIMITS.kibibytes * 1024) {
    throw invalidInput(`A study may have ${LIMITS.kibibytes} KiB. Remove some options, or use coarser patterns.`);
  }
  return content;
}
