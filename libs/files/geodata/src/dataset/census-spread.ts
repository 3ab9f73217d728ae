import { TILE_CELLS, type Window, intersectWindows, tileWindow, tilesOver } from '@doseg/grid';
import { type Mask, middleOf, nearestCell } from './nearest-cell';
import { type Parcel, cellParcel } from './parcel';
import { type TileMaker, tileKey } from './tile-cache';

/** Where the people of a census are to be counted. */
export interface Homeland {
  readonly mask: Mask;
  /** How far beyond its edge a parcel that misses it is still taken to belong to it. */
  readonly reachCells: number;
}

export interface Spread {
  readonly tiles: TileMaker<Float32Array>;
  /** The census is of more than the homeland, so everyone was left where they live. */
  readonly isWider: boolean;
  /** Otherwise, the people out of reach. They too were left where they live. */
  readonly peopleAbroad: number;
}

interface Settled {
  readonly parcel: Parcel;
  readonly peoplePerCell: number;
  readonly onlyAtHome: boolean;
}

/** With more of its people out of reach, a census is not the homeland's own: its neighbours must not be pulled in. */
const WIDER_SHARE = 0.1;

/**
 * Spreads each parcel's people evenly over its part in the homeland, so that a square on the border loses nobody.
 * A parcel that just misses the homeland goes to the nearest cell of it.
 */
export function spreadCensus(parcels: readonly Parcel[], homeland: Homeland): Spread {
  const mostAbroad = WIDER_SHARE * parcels.reduce((sum, { people }) => sum + people, 0);
  const settled: Settled[] = [];
  let peopleAbroad = 0;
  for (const parcel of parcels) {
    const atHome = settleAtHome(parcel, homeland);
    settled.push(atHome ?? settleInPlace(parcel));
    if (!atHome) peopleAbroad += parcel.people;
    if (peopleAbroad > mostAbroad) {
      return { tiles: tilesOf(parcels.map(settleInPlace), homeland.mask), isWider: true, peopleAbroad: 0 };
    }
  }
  return { tiles: tilesOf(settled, homeland.mask), isWider: false, peopleAbroad };
}

function settleAtHome(parcel: Parcel, { mask, reachCells }: Homeland): Settled | undefined {
  const { people, window } = parcel;
  const cells = cellsOf(parcel, mask(window));
  if (cells > 0) return { parcel, peoplePerCell: people / cells, onlyAtHome: true };
  const cell = nearestCell(mask, middleOf(window), reachCells);
  return cell && settleInPlace(cellParcel(people, cell));
}

function settleInPlace(parcel: Parcel): Settled {
  return { parcel, peoplePerCell: parcel.people / cellsOf(parcel), onlyAtHome: false };
}

/** A parcel's area in cells, or that of its part in a mask of its window. */
function cellsOf(parcel: Parcel, inside?: Uint8Array): number {
  const shares = parcel.shares(parcel.window);
  let cells = 0;
  for (let i = 0; i < shares.length; i++) if (inside?.[i] !== 0) cells += shares[i];
  return cells;
}

function tilesOf(settled: readonly Settled[], mask: Mask): TileMaker<Float32Array> {
  const byTile = new Map<string, Settled[]>();
  for (const each of settled) {
    for (const key of tilesOver(each.parcel.window).map(tileKey)) {
      const others = byTile.get(key);
      if (others) others.push(each);
      else byTile.set(key, [each]);
    }
  }
  return (tile) => {
    const window = tileWindow(tile);
    const people = new Float64Array(TILE_CELLS ** 2);
    const inside = mask(window);
    for (const each of byTile.get(tileKey(tile)) ?? []) addPeople(people, window, each, inside);
    return new Float32Array(people);
  };
}

function addPeople(people: Float64Array, tile: Window, settled: Settled, inside: Uint8Array): void {
  const { parcel, peoplePerCell, onlyAtHome } = settled;
  const part = intersectWindows(parcel.window, tile);
  const shares = parcel.shares(part);
  for (let y = 0; y < part.rows; y++) {
    const start = (part.row + y - tile.row) * TILE_CELLS + part.column - tile.column;
    for (let x = 0; x < part.columns; x++) {
      if (!onlyAtHome || inside[start + x] === 1) people[start + x] += peoplePerCell * shares[y * part.columns + x];
    }
  }
}
