import { choicesFromMessage, positionFromMessage } from '@doseg/api';
import { invalidInput } from '@doseg/fault';
import { gridPlaceOf } from '@doseg/fm';
import type { Grid } from '@doseg/grid';
import type { Handlers } from '@doseg/grpc';
import type { ComputeCoordinationFieldsRequest } from '@doseg/proto/propagation/v1/coordination_fields';
import type { PropagationServiceService } from '@doseg/proto/propagation/v1/propagation';
import { MAX_SOURCES, atMost } from '../request-limits';
import { windowOfSite, windowsOfPaths } from './coordination-windows';
import type { FmCoordinationTasks, Paths } from './fm-coordination.worker';
import type { FmEngine } from './fm-engine';
import { fmStationOf, stationsOf } from './fm-requests';

const MAX_PATHS = 100_000;

type Methods = 'computeCoordinationFields' | 'getEffectiveHeights';

export function coordinationHandlers(engine: FmEngine): Pick<Handlers<typeof PropagationServiceService>, Methods> {
  const run = engine.pool.tasksOf<FmCoordinationTasks>('fm-coordination');
  return {
    async computeCoordinationFields(request, call) {
      const store = await engine.inputs.storeOf(request.datasetId, call);
      const { ground } = store.shared;
      const paths = pathsOf(request, ground.grid);
      const sites = paths.stations.map((station) => gridPlaceOf(ground.grid, station));
      await store.fill(windowsOfPaths(sites, paths.receivers));
      return { receivers: await run('fields', { ground, ...paths }, call.signal) };
    },

    async getEffectiveHeights(request, call) {
      const station = fmStationOf(request.station, 'station');
      const store = await engine.inputs.storeOf(request.datasetId, call);
      const { ground } = store.shared;
      await store.fill({ elevation: [windowOfSite(gridPlaceOf(ground.grid, station))] });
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
