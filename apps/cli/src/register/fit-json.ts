// The JSON of `doseg fit`. docs/planners/applications.md describes it; a field that has no value is null.
import { fitLimitCodec, stationFromMessage } from '@doseg/api';
import { required } from '@doseg/fault';
import type { Position } from '@doseg/grid';
import type { BindingStation, FittedAzimuth, FittedPattern } from '@doseg/proto/evaluator/v1/fit';
import { type StationJson, stationJson } from '@doseg/station-files';
import { type ExtentJson, extentJson } from './json';

interface BindingJson extends Position, Pick<BindingStation, 'name' | 'country' | 'frequencyHz' | 'distanceKm'> {
  readonly station: string;
}

export interface AzimuthJson extends Pick<FittedAzimuth, 'azimuthDeg' | 'requestedDbw' | 'fittedDbw'> {
  readonly limit: ReturnType<typeof fitLimitCodec.decode>;
  readonly binding: BindingJson | null;
}

export interface FitJson extends Pick<FittedPattern, 'nothingUseful' | 'examined' | 'deepestNullDb' | 'warnings'> {
  readonly station: string;
  readonly file: string;
  readonly covered: ExtentJson | null;
  readonly coveredAsRequested: ExtentJson | null;
  readonly azimuths: AzimuthJson[];
  readonly unsatisfied: Pick<BindingJson, 'station' | 'name' | 'country'>[];
  readonly parameters: StationJson;
}

export function fitJson(fitted: FittedPattern, file: string): FitJson {
  const { nothingUseful, covered, coveredAsRequested, examined, deepestNullDb, warnings } = fitted;
  const parameters = stationJson(stationFromMessage(fitted.station, 'station'));
  return {
    ...{ station: parameters.id, file, nothingUseful },
    covered: covered ? extentJson(covered) : null,
    coveredAsRequested: coveredAsRequested ? extentJson(coveredAsRequested) : null,
    azimuths: fitted.azimuths.map(azimuthJson),
    unsatisfied: fitted.unsatisfied.map(({ stationId, name, country }) => ({ station: stationId, name, country })),
    ...{ examined, deepestNullDb, warnings, parameters },
  };
}

function azimuthJson({ azimuthDeg, requestedDbw, fittedDbw, limit, binding }: FittedAzimuth): AzimuthJson {
  const powers = { azimuthDeg, requestedDbw, fittedDbw };
  return { ...powers, limit: fitLimitCodec.decode(limit), binding: binding ? bindingJson(binding) : null };
}

function bindingJson({ stationId, name, country, frequencyHz, place, distanceKm }: BindingStation): BindingJson {
  return { station: stationId, name, country, frequencyHz, ...required(place, 'binding.place'), distanceKm };
}
