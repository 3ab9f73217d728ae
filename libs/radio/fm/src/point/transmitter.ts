import type { FmStation } from '@doseg/act';
import { CELL_M, type Grid, type Position, RADIANS_PER_DEGREE, convergenceDeg, toGridPoint } from '@doseg/grid';
import { type Elevation, groundAtM } from './elevation';
import type { Sea } from './sea';

export const CELLS_PER_KM = 1000 / CELL_M;

/** All that a path reads of a dataset. */
export interface Ground {
  readonly grid: Grid;
  readonly elevation: Elevation;
  readonly sea: Sea;
}

/** A place in cells, with cell centres at whole numbers and y growing southwards. */
export interface GridPlace {
  readonly x: number;
  readonly y: number;
}

/** A station, stood on the ground. */
export interface Transmitter extends GridPlace {
  readonly station: FmStation;
  /** The stated site altitude, else the terrain; NaN when there is neither. */
  readonly groundM: number;
  /** Of the antenna; NaN without a ground. */
  readonly altitudeM: number;
  readonly convergenceDeg: number;
}

export function gridPlaceOf(grid: Grid, position: Position): GridPlace {
  const { eastingM, northingM } = toGridPoint(position);
  return { x: (eastingM - grid.westM) / CELL_M - 0.5, y: (grid.northM - northingM) / CELL_M - 0.5 };
}

export function placeTransmitter({ grid, elevation }: Ground, station: FmStation): Transmitter {
  const { x, y } = gridPlaceOf(grid, station);
  const groundM = station.siteAltitudeM ?? groundAtM(elevation, x, y);
  const altitudeM = groundM + station.antennaHeightM;
  return { station, x, y, groundM, altitudeM, convergenceDeg: convergenceDeg(station) };
}

/** The azimuth from true north, 0–360°, of a direction on the grid. */
export function trueAzimuthDeg(transmitter: Pick<Transmitter, 'convergenceDeg'>, east: number, south: number): number {
  return (Math.atan2(east, -south) / RADIANS_PER_DEGREE + transmitter.convergenceDeg + 360) % 360;
}

/** The transmitting antenna's altitude less the receiving one's. Without a ground at the transmitter, both grounds are left out. */
export function riseM(transmitter: Transmitter, receiverGroundM: number, receiverHeightM: number): number {
  const { altitudeM, station } = transmitter;
  return (Number.isNaN(altitudeM) ? station.antennaHeightM : altitudeM - receiverGroundM) - receiverHeightM;
}
