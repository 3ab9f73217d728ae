import type { FmStation } from '@doseg/act';
import {
  DEEPEST_NULL_RANGE,
  DEFAULT_DEEPEST_NULL_DB,
  fitLimitCodec,
  stationFromMessage,
  stationToMessage,
} from '@doseg/api';
import { numberIn, validated } from '@doseg/fault';
import { type Handlers, type ServiceBinding, bindService } from '@doseg/grpc';
import {
  type BindingStation,
  type FitPatternResponse,
  FitServiceService,
  type FittedAzimuth,
} from '@doseg/proto/evaluator/v1/fit';
import { answerStream } from '../answer-stream';
import { testPointsFromMessages } from '../coordination/messages';
import { Baseline, type BaselineServices } from '../proposals/baseline';
import { type Constraint, type Cut, erpDbwTowards } from './cuts';
import { fitPattern, fittable } from './fit';

export function fitService(services: BaselineServices): ServiceBinding {
  return bindService(FitServiceService, { fitPattern: fitHandler(services) });
}

function fitHandler(services: BaselineServices): Handlers<typeof FitServiceService>['fitPattern'] {
  return (request, call) =>
    answerStream<NonNullable<FitPatternResponse['part']>>(async ({ send, onProgress }) => {
      const requested = fittable(stationFromMessage(request.station, 'station'));
      const deepestNullDb = validated(
        numberIn(DEEPEST_NULL_RANGE),
        request.deepestNullDb ?? DEFAULT_DEEPEST_NULL_DB,
        'deepest_null_db',
      );
      const baseline = await Baseline.read({ ...services, call });
      const testPoints = testPointsFromMessages(request.testPoints, baseline);
      const options = { ...request, deepestNullDb, testPoints, onProgress };
      const { fitted, cuts, unsatisfied, warnings, ...figures } = await fitPattern(baseline, requested, options);
      const value = {
        ...figures,
        deepestNullDb,
        station: stationToMessage(fitted),
        azimuths: cuts.map((cut) => azimuthMessage(cut, requested, fitted)),
        unsatisfied: unsatisfied.map(({ id, name, country }) => ({ stationId: id, name, country })),
        warnings: warnings.map((warning) => ({ ...warning, subjects: [...warning.subjects] })),
      };
      send({ $case: 'fitted', value });
    });
}

function azimuthMessage(
  { azimuthDeg, limit, constraint }: Cut,
  requested: FmStation,
  fitted: FmStation,
): FittedAzimuth {
  const dbw = (station: FmStation): number => Number(erpDbwTowards(station, azimuthDeg).toFixed(2)) + 0;
  return {
    azimuthDeg,
    requestedDbw: dbw(requested),
    fittedDbw: dbw(fitted),
    limit: fitLimitCodec.encode(limit),
    binding: constraint && bindingMessage(constraint),
  };
}

function bindingMessage({
  station: { id, name, country, frequencyHz },
  place,
  distanceKm,
}: Constraint): BindingStation {
  return {
    ...{ stationId: id, name, country, frequencyHz },
    place: { latitude: Number(place.latitude.toFixed(6)), longitude: Number(place.longitude.toFixed(6)) },
    distanceKm: Number(distanceKm.toFixed(3)),
  };
}
