import { STUDY_LIMITS, type StudyStation, validStation, validTestPoint } from '@doseg/act';
import type { RegistryClient } from '@doseg/evaluation';
import { Fault, toFault } from '@doseg/fault';
import type { CallOptions } from '@doseg/grpc';
import * as v from 'valibot';

export const studyStation: v.GenericSchema<unknown, StudyStation> = v.pipe(
  v.object({ station: v.unknown(), etag: v.optional(v.pipe(v.string(), v.nonEmpty('is empty'))) }),
  v.transform(({ station, etag }) => ({ station: validStation(station, 'The station'), etag })),
);

export const studyStations = v.pipe(
  v.array(studyStation),
  v.nonEmpty('is empty'),
  v.maxLength(STUDY_LIMITS.stations, `has more than ${STUDY_LIMITS.stations} stations`),
);

export const testPoints = v.optional(
  v.array(
    v.pipe(
      v.unknown(),
      v.transform((point) => validTestPoint(point, 'A test point')),
    ),
  ),
  [],
);

/** The evaluator would take a new station with a known id for a change, and silently take the other off the air. */
export async function refuseTakenIds(
  registry: RegistryClient,
  stations: readonly StudyStation[],
  call: CallOptions,
): Promise<void> {
  for (const { station } of stations.filter(({ etag }) => etag === undefined)) {
    const found = await registry.getStation({ stationId: station.id }, call).catch((error: unknown) => {
      if (toFault(error).code !== 'not-found') throw error;
    });
    if (!found) continue;
    throw new Fault(
      'already-exists',
      `There is already a station ${station.id}. Give the new one another id, or take that one from the register to change it.`,
    );
  }
}
