import type { Station } from '@doseg/act';
import type { DatasetInfo, DatasetReader } from '@doseg/api';
import { invalidInput } from '@doseg/fault';
import { type Cell, type Position, cellAt, hasCell, toGridPoint, windowAround } from '@doseg/grid';

/** A mast on the border or the shore may stand just off the terrain. */
const SITE_TOLERANCE_CELLS = 30;

interface Terrain {
  readonly datasets: DatasetReader;
  readonly dataset: DatasetInfo;
}

/** Why a station cannot be the wanted one on this terrain, if it cannot. */
export function siteFault(terrain: Terrain, wanted: Station): Promise<string | undefined> {
  return outsideFault(terrain, wanted, SITE_TOLERANCE_CELLS, `Station ${wanted.id}`);
}

/** The cell of the wanted station. One that stands outside the terrain is refused. */
export async function siteCell(terrain: Terrain, wanted: Station): Promise<Cell> {
  return cellOrThrow(await siteFault(terrain, wanted), terrain, wanted);
}

/** The cell that holds a place. One without terrain is refused. */
export async function placeCell(terrain: Terrain, place: Position): Promise<Cell> {
  return cellOrThrow(await outsideFault(terrain, place, 0, 'The place'), terrain, place);
}

function cellOrThrow(fault: string | undefined, { dataset }: Terrain, position: Position): Cell {
  if (fault !== undefined) throw invalidInput(fault);
  return cellAt(dataset.grid, toGridPoint(position));
}

async function outsideFault(
  terrain: Terrain,
  position: Position,
  toleranceCells: number,
  subject: string,
): Promise<string | undefined> {
  if (await isOnTerrain(terrain, position, toleranceCells)) return undefined;
  const { latitude, longitude } = position;
  const advice = (await isOnTerrain(terrain, { latitude: longitude, longitude: latitude }, toleranceCells))
    ? 'Its latitude and longitude look swapped: the other way round it is inside.'
    : 'Check its coordinates, or use terrain that includes it.';
  return `${subject} at latitude ${latitude}, longitude ${longitude} is outside the terrain. ${advice}`;
}

async function isOnTerrain(
  { datasets, dataset }: Terrain,
  position: Position,
  toleranceCells: number,
): Promise<boolean> {
  const cell = cellAt(dataset.grid, toGridPoint(position));
  if (Math.abs(position.latitude) > 90 || !hasCell(dataset.grid, cell)) return false;
  const heightsM = await datasets.read(dataset.id, 'elevation', windowAround(cell, toleranceCells));
  return heightsM.some((heightM) => !Number.isNaN(heightM));
}
