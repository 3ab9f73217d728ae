import { numberIn, validated } from '@doseg/fault';
import { type Position, distanceOnGridKm, toGridPoint } from '@doseg/grid';
import * as v from 'valibot';
import { STATION_RANGES as RANGES } from './limits';
import type { Station } from './station';

export const MAX_TEST_POINTS = 1000;
export const MAX_TEST_POINT_NAME_LENGTH = 200;
/** No FM station serves a place so far away, so the position or the station is mistyped. */
const FARTHEST_KM = 500;

/** A place, besides its site, at which GE84's usable field strength of a station is examined. */
export interface TestPoint extends Position {
  readonly stationId: string;
  /** It may be empty. */
  readonly name: string;
  /** The reference usable field strength there. */
  readonly referenceDbuvm?: number;
}

const testPoint = v.object({
  stationId: v.pipe(v.string(), v.nonEmpty('is empty')),
  name: v.pipe(
    v.string(),
    v.maxLength(MAX_TEST_POINT_NAME_LENGTH, `is longer than ${MAX_TEST_POINT_NAME_LENGTH} characters`),
    v.regex(/^\P{Cc}*$/u, 'holds a control character'),
  ),
  latitude: numberIn(RANGES.latitude),
  longitude: numberIn(RANGES.longitude),
  referenceDbuvm: v.optional(numberIn(RANGES.referenceDbuvm)),
});

export function validTestPoint(value: unknown, place: string): TestPoint {
  return validated(testPoint, value, place);
}

/** Why a point cannot belong to the register's station of its id, if it cannot. */
export function testPointFault(point: TestPoint, station: Station | undefined): string | undefined {
  if (station?.band !== 'fm') return `the register has no FM station ${point.stationId}.`;
  if (distanceOnGridKm(toGridPoint(point), toGridPoint(station)) <= FARTHEST_KM) return undefined;
  return `the point is over ${FARTHEST_KM} km from ${station.id}. Are its coordinates swapped?`;
}
