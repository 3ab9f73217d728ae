// A station's field for coordination under GE84. It uses no terrain at the receiver, so that a neighbour can repeat it
// from a notice, and so that it exists beyond the terrain: P.1546-6 without the clearance angle, troposcatter and slope.
import { valueAtAzimuth } from '@doseg/act';
import { hasCell } from '@doseg/grid';
import { Curves, type PathInputs, curveHeightM, predictFieldDbuvm } from '@doseg/p1546';
import { effectiveHeightTowards } from './effective-heights';
import { groundAtM } from './elevation';
import type { FieldChoices } from './field';
import { type Ray, type Sea, countSeaSteps } from './sea';
import { CELLS_PER_KM, type GridPlace, type Ground, type Transmitter, trueAzimuthDeg } from './transmitter';

/** The ends of P.1546's curves. A shorter path is taken as this long, and in the pattern's maximum. */
export const SHORTEST_COORDINATION_KM = 1;
export const LONGEST_COORDINATION_KM = 1000;

export interface CoordinationFields {
  /** At 50 % of time. */
  readonly steadyDbuvm: number;
  /** At 1 % of time. */
  readonly troposphericDbuvm: number;
  /** Whether the effective height is not notified, and terrain is missing for it. */
  readonly terrainMissing: boolean;
}

const OUT_OF_RANGE = { steadyDbuvm: -Infinity, troposphericDbuvm: -Infinity, terrainMissing: false };

export function isInCoordinationRange(from: GridPlace, to: GridPlace): boolean {
  return Math.hypot(to.x - from.x, to.y - from.y) <= LONGEST_COORDINATION_KM * CELLS_PER_KM;
}

/** One transmitter's fields at any places. */
export class CoordinationField {
  readonly #steady: Curves;
  readonly #tropospheric: Curves;

  constructor(
    readonly ground: Ground,
    readonly transmitter: Transmitter,
    readonly choices: FieldChoices,
  ) {
    const frequencyMhz = transmitter.station.frequencyHz / 1e6;
    this.#steady = new Curves(frequencyMhz, 50, choices.seaType);
    this.#tropospheric = new Curves(frequencyMhz, 1, choices.seaType);
  }

  at(place: GridPlace): CoordinationFields {
    const { ground, transmitter, choices } = this;
    if (!isInCoordinationRange(transmitter, place)) return OUT_OF_RANGE;
    const { x, y, station } = transmitter;
    const cells = Math.hypot(place.x - x, place.y - y);
    const ray = {
      x,
      y,
      east: cells === 0 ? 0 : (place.x - x) / cells,
      south: cells === 0 ? -1 : (place.y - y) / cells,
    };
    const azimuthDeg = trueAzimuthDeg(transmitter, ray.east, ray.south);
    const distanceKm = Math.max(cells / CELLS_PER_KM, SHORTEST_COORDINATION_KM);
    const seaKm = seaStepsWithin(ground.sea, ray, Math.floor(cells)) / CELLS_PER_KM;
    const { effectiveM, terrainMissing } = this.#effectiveHeight(azimuthDeg, place);
    const h1M = curveHeightM({ effectiveM, antennaM: station.antennaHeightM }, distanceKm);
    const attenuationDb =
      cells < SHORTEST_COORDINATION_KM * CELLS_PER_KM
        ? leastAttenuationDb(station.attenuationDb)
        : valueAtAzimuth(station.attenuationDb, azimuthDeg);

    const fieldDbuvm = (curves: Curves): number => {
      const { frequencyMhz, timePercent } = curves;
      const { seaType, receiverHeightM } = choices;
      const { erpKw } = station;
      const path: PathInputs = {
        frequencyMhz,
        timePercent,
        erpKw,
        distanceKm,
        seaKm,
        seaType,
        h1M,
        receiverHeightM,
        receiverArea: 'rural',
        riseM: 0,
      };
      return predictFieldDbuvm(path, undefined, curves) - attenuationDb;
    };
    return { steadyDbuvm: fieldDbuvm(this.#steady), troposphericDbuvm: fieldDbuvm(this.#tropospheric), terrainMissing };
  }

  /** The notified height comes first here, since that is what a neighbour calculates with. */
  #effectiveHeight(azimuthDeg: number, { x, y }: GridPlace): { effectiveM: number; terrainMissing: boolean } {
    const notifiedM = this.transmitter.station.effectiveHeightsM;
    if (notifiedM.length > 0) return { effectiveM: valueAtAzimuth(notifiedM, azimuthDeg), terrainMissing: false };
    const { elevation } = this.ground;
    const found = effectiveHeightTowards(elevation, this.transmitter, azimuthDeg, groundAtM(elevation, x, y));
    return { effectiveM: found.heightM, terrainMissing: found.basis !== 'terrain' };
  }
}

/** The loss in a pattern's maximum. */
export function leastAttenuationDb(attenuationDb: readonly number[]): number {
  return attenuationDb.length === 0 ? 0 : Math.min(...attenuationDb);
}

/** The sea is held to over 1,000 km around the terrain. Steps beyond that count as land. */
function seaStepsWithin(sea: Sea, { x, y, east, south }: Ray, steps: number): number {
  const { window } = sea;
  const isHeld = (step: number): boolean => {
    const column = Math.round(x + east * (step + 0.5)) - window.column;
    const row = Math.round(y + south * (step + 0.5)) - window.row;
    return hasCell(window, { column, row });
  };
  let [first, end] = [0, steps];
  while (first < end && !isHeld(first)) first++;
  while (first < end && !isHeld(end - 1)) end--;
  return countSeaSteps(sea, { x: x + east * first, y: y + south * first, east, south }, end - first);
}
