import type { FmStation } from '@doseg/act';
import { serveTasks } from '@doseg/concurrency';
import {
  CoordinationField,
  type EffectiveHeight,
  type FieldChoices,
  type GridPlace,
  type Ground,
  effectiveHeights,
  placeTransmitter,
} from '@doseg/fm';

/** Paths from stations to places. */
export interface Paths {
  readonly stations: readonly FmStation[];
  readonly receivers: readonly { readonly place: GridPlace; readonly stationIndices: readonly number[] }[];
  readonly choices: FieldChoices;
}

/** A value for each of a receiver's stations. */
export interface ReceiverFields {
  readonly steadyDbuvm: number[];
  readonly troposphericDbuvm: number[];
  readonly terrainMissing: boolean[];
}

export interface SiteHeights {
  readonly siteAltitudeM?: number;
  readonly heights: EffectiveHeight[];
}

const tasks = {
  fields({ ground, stations, receivers, choices }: Paths & { ground: Ground }): ReceiverFields[] {
    const sources = stations.map(
      (station) => new CoordinationField(ground, placeTransmitter(ground, station), choices),
    );
    return receivers.map(({ place, stationIndices }) => {
      const fields = stationIndices.map((i) => sources[i].at(place));
      return {
        steadyDbuvm: fields.map(({ steadyDbuvm }) => steadyDbuvm),
        troposphericDbuvm: fields.map(({ troposphericDbuvm }) => troposphericDbuvm),
        terrainMissing: fields.map(({ terrainMissing }) => terrainMissing),
      };
    });
  },

  heights({ ground, station }: { ground: Ground; station: FmStation }): SiteHeights {
    const transmitter = placeTransmitter(ground, station);
    const siteAltitudeM = Number.isNaN(transmitter.groundM) ? undefined : transmitter.groundM;
    return { siteAltitudeM, heights: effectiveHeights(ground.elevation, transmitter) };
  },
};

export type FmCoordinationTasks = typeof tasks;
export default serveTasks(tasks);
