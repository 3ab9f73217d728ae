import type { DatasetInfo, DatasetReader } from '@doseg/dataset-client';
import { invalidInput } from '@doseg/fault';
import { type Cell, type Position, cellAt, hasCell, toGridPoint, windowAround } from '@doseg/grid';
import type { Station } from '@doseg/station';

/** A mast on the border or the shore may stand just off the terrain. */
const SITE_TOLERANCE_CELLS = 30;

interface Terrain {
  readonly datasets: DatasetReader;
  readonly dataset: DatasetInfo;
}

/** The cell of the wanted station. One that stands outside the terrain is refused. */
export function siteCell(terrain: Terrain, wanted: Station): Promise<Cell> {
  return cellOnTerrain(terrain, wanted, SITE_TOLERANCE_CELLS, `Station ${wanted.id}`);
}

/** The cell that holds a place. One without terrain is refused. */
export function placeCell(terrain: Terrain, place: Position): Promise<Cell> {
  return cellOnTerrain(terrain, place, 0, 'The place');
}

async function cellOnTerrain(
  terrain: Terrain,
  position: Position,
  toleranceCells: number,
  subject: string,
): Promise<Cell> {
  const cell = await findCell(terrain, position, toleranceCells);
  if (cell) return cell;
  const { latitude, longitude } = position;
  const swapped = await findCell(terrain, { latitude: longitude, longitude: latitude }, toleranceCells);
  const advice = swapped
    ? 'Its latitude and longitude look swapped: the other way round it is inside.'
    : 'Check its coordinates, or use terrain that includes it.';
  throw invalidInput(`${subject} at latitude ${latitude}, longitude ${longitude} is outside the terrain. ${advice}`);
}

async function findCell(
  { datasets, dataset }: Terrain,
  position: Position,
  toleranceCells: number,
): Promise<Cell | undefined> {
  const cell = cellAt(dataset.grid, toGridPoint(position));
  if (Math.abs(position.latitude) > 90 || !hasCell(dataset.grid, cell)) return undefined;
  const heightsM = await datasets.read(dataset.id, 'elevation', windowAround(cell, toleranceCells));
  return heightsM.some((heightM) => !Number.isNaN(heightM)) ? cell : undefined;
}
