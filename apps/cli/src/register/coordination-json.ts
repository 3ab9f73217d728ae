// The coordination in the JSON of `what-if`. docs/planners/applications.md describes it; a field that has no value is null.
import type { CoordinatedPlace, CoordinatedStation, Coordination } from '@doseg/proto/evaluator/v1/coordination';

export function coordinationJson({ stationId, consult, stations, siteAltitudeM, ...rest }: Coordination): object {
  return {
    ...{ station: stationId, verified: false, consult, stations: stations.map(stationJson) },
    ...{ siteAltitudeM: siteAltitudeM ?? null, ...rest },
  };
}

/** The values are those of its site, but whether it accepts, and the cut, speak for its test points too. */
function stationJson(station: CoordinatedStation): object {
  const { stationId, name, country, frequencyHz, acceptable, reductionDb = null } = station;
  const [site, ...points] = station.places;
  return {
    ...{ station: stationId, name, country, frequencyHz, ...placeJson(site), acceptable, reductionDb },
    testPoints: points.map((point) => ({ name: point.name, ...point.position, ...placeJson(point) })),
  };
}

function placeJson(place: CoordinatedPlace): object {
  const { distanceKm, azimuthDeg, referenceBasis, limitDbuvm, acceptable } = place;
  const { nuisanceDbuvm = null, beforeDbuvm = null, afterDbuvm = null } = place;
  const { referenceDbuvm = null, reductionDb = null } = place;
  return {
    ...{ distanceKm, azimuthDeg, nuisanceDbuvm, beforeDbuvm, afterDbuvm },
    ...{ referenceDbuvm, referenceBasis, limitDbuvm, acceptable, reductionDb },
  };
}
