import { MAX_TEST_POINTS, type TestPoint, countryOf, testPointFault } from '@doseg/act';
import { testPointFromMessage } from '@doseg/api';
import { invalidInput } from '@doseg/fault';
import type * as messages from '@doseg/proto/evaluator/v1/coordination';
import type { Baseline } from '../proposals/baseline';
import type { CoordinatedPlace, CoordinatedStation } from './coordinated-stations';
import type { Coordination } from './coordination';
import type { Objection } from './objections';

/** A point of a station that the baseline lacks, such as an expired one, is left to a warning. */
export function testPointsFromMessages(points: readonly messages.TestPoint[], { entries }: Baseline): TestPoint[] {
  if (points.length > MAX_TEST_POINTS) {
    throw invalidInput(`There are ${points.length} test points, and the limit is ${MAX_TEST_POINTS}.`);
  }
  const stations = new Map(entries.map(({ station }) => [station.id, station]));
  return points.map((message, i) => {
    const point = testPointFromMessage(message, `test_points[${i}]`);
    const station = stations.get(point.stationId);
    const fault = station && testPointFault(point, station);
    if (fault !== undefined) throw invalidInput(`test_points[${i}]: ${fault}`);
    return point;
  });
}

export function coordinationMessage({ proposal, stations, ...rest }: Coordination): messages.Coordination {
  return { ...rest, stationId: proposal.id, stations: stations.map(stationMessage) };
}

export function objectionMessage({ station, reductionDb }: Objection): messages.Objection {
  return { stationId: station.id, name: station.name, country: countryOf(station), reductionDb };
}

function stationMessage(coordinated: CoordinatedStation): messages.CoordinatedStation {
  const { station, places, acceptable } = coordinated;
  const [{ beforeDbuvm, afterDbuvm }] = places;
  return {
    ...objectionMessage(coordinated),
    ...{ frequencyHz: station.frequencyHz, beforeDbuvm, afterDbuvm, acceptable },
    places: places.map(placeMessage),
  };
}

function placeMessage({ testPoint, nuisanceDbuvm, ...place }: CoordinatedPlace): messages.CoordinatedPlace {
  return {
    ...place,
    testPoint: testPoint !== undefined,
    name: testPoint?.name ?? '',
    nuisanceDbuvm: nuisanceDbuvm === -Infinity ? undefined : nuisanceDbuvm,
  };
}
