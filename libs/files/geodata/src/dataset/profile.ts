import { invalidInput } from '@doseg/fault';
import { CELL_M, type Grid, type GridPoint } from '@doseg/grid';
import { type TileMaker, readWindow } from './tile-cache';

export interface Profile {
  readonly lengthM: number;
  /** At 0, 100, 200 m… and last at the end. */
  readonly groundM: number[];
}

const MAX_LENGTH_M = 1_000_000;

export async function profileOf(
  grid: Grid,
  elevation: TileMaker<Float32Array>,
  from: GridPoint,
  to: GridPoint,
): Promise<Profile> {
  const [eastM, northM] = [to.eastingM - from.eastingM, to.northingM - from.northingM];
  const lengthM = Math.hypot(eastM, northM);
  if (!(lengthM <= MAX_LENGTH_M)) throw invalidInput('A profile may be at most 1,000 km long.');
  const groundM: number[] = [];
  for (let step = 0; step <= Math.ceil(lengthM / CELL_M); step++) {
    const share = step === 0 ? 0 : Math.min(1, (step * CELL_M) / lengthM);
    const x = (from.eastingM + share * eastM - grid.westM) / CELL_M - 0.5;
    const y = (grid.northM - from.northingM - share * northM) / CELL_M - 0.5;
    groundM.push(await groundAt(elevation, x, y));
  }
  return { lengthM, groundM };
}

/** Bilinear between cell centres, and missing if a corner with any weight is. */
async function groundAt(elevation: TileMaker<Float32Array>, x: number, y: number): Promise<number> {
  const [column, row] = [Math.floor(x), Math.floor(y)];
  const [nw, ne, sw, se] = await readWindow(elevation, { column, row, columns: 2, rows: 2 });
  const blend = (first: number, second: number, share: number): number =>
    share === 0 ? first : first + share * (second - first);
  return blend(blend(nw, ne, x - column), blend(sw, se, x - column), y - row);
}
