import { choicesFromMessage, positionFromMessage } from '@doseg/api';
import { invalidInput } from '@doseg/fault';
import { type GridPlace, gridPlaceOf, isInCoordinationRange, transmitterSideWindow } from '@doseg/fm';
import { type Grid, type Window, uniteWindows, windowAround } from '@doseg/grid';
import type { Handlers } from '@doseg/grpc';
import type { ComputeCoordinationFieldsRequest } from '@doseg/proto/propagation/v1/coordination_fields';
import type { PropagationServiceService } from '@doseg/proto/propagation/v1/propagation';
import { MAX_SOURCES, atMost } from '../request-limits';
import type { FmCoordinationTasks, Paths } from './fm-coordination.worker';
import type { FmEngine } from './fm-engine';
import { fmStationOf, stationsOf } from './fm-requests';

const MAX_PATHS = 100_000;

type Methods = 'computeCoordinationFields' | 'getEffectiveHeights';

export function coordinationHandlers(engine: FmEngine): Pick<Handlers<typeof PropagationServiceService>, Methods> {
  const run = engine.pool.tasksOf<FmCoordinationTasks>('fm-coordination');
  return {
    async computeCoordinationFields(request, call) {
      const store = await engine.storeOf(request.datasetId, call);
      const { ground } = store.shared;
      const paths = pathsOf(request, ground.grid);
      await store.fill(windowsRead(paths, ground.grid));
      return { receivers: await run('fields', { ground, ...paths }, call.signal) };
    },

    async getEffectiveHeights(request, call) {
      const station = fmStationOf(request.station, 'station');
      const store = await engine.storeOf(request.datasetId, call);
      const { ground } = store.shared;
      const site = gridPlaceOf(ground.grid, station);
      await store.fill({ elevation: [transmitterSideWindow(cellsAround(site), site)] });
      return run('heights', { ground, station }, call.signal);
    },
  };
}

function pathsOf(request: ComputeCoordinationFieldsRequest, grid: Grid): Paths {
  const count = request.receivers.reduce((sum, { stationIndices }) => sum + stationIndices.length, 0);
  if (count > MAX_PATHS) throw invalidInput(`The receivers have ${count} paths, and the limit is ${MAX_PATHS}.`);
  const stations = stationsOf(request.stations);
  const receivers = atMost(request.receivers, MAX_SOURCES, 'receivers').map(({ position, stationIndices }, i) => {
    if (stationIndices.some((index) => index >= stations.length)) {
      throw invalidInput(`receivers[${i}].station_indices must stay below ${stations.length}.`);
    }
    return { place: gridPlaceOf(grid, positionFromMessage(position, `receivers[${i}].position`)), stationIndices };
  });
  const { receiverHeightM, seaType } = choicesFromMessage(request.choices, 'choices');
  return { stations, receivers, choices: { receiverHeightM, seaType } };
}

/** The ground on each transmitter's side and at each receiver, and the sea in a rectangle around them all. */
function windowsRead({ stations, receivers }: Paths, grid: Grid): { elevation: Window[]; sea: Window[] } {
  const sites = stations.map((station) => gridPlaceOf(grid, station));
  const [from, to] = [new Set<GridPlace>(), new Set<GridPlace>()];
  for (const { place, stationIndices } of receivers) {
    for (const i of stationIndices.filter((index) => isInCoordinationRange(sites[index], place))) {
      from.add(sites[i]);
      to.add(place);
    }
  }
  if (to.size === 0) return { elevation: [], sea: [] };
  const ends = [...to].map(cellsAround);
  const area = ends.reduce(uniteWindows);
  return {
    elevation: [...ends, ...[...from].map((site) => transmitterSideWindow(area, site))],
    sea: [[...from].map(cellsAround).reduce(uniteWindows, area)],
  };
}

function cellsAround({ x, y }: GridPlace): Window {
  return windowAround({ column: Math.round(x), row: Math.round(y) }, 1);
}
