// Surveyors call the northing X, and GIS programs the easting. `byLetters` says that the columns are headed X and Y.
import { type ConvertersOf, type GridPoint, type Position, axisOrderOf, toPosition } from '@doseg/grid';
import type { Column } from '../columns/layout';
import type { RowReader } from './row-reader';

interface Coordinate {
  readonly column: Column;
  readonly metres: number;
}

/** Gauss-Krüger coordinates are also written in full: with the zone's number, and from the equator. */
const FULL_FORM_M = 5_000_000;
/** Slovenia and some hundreds of kilometres around it. */
const EASTINGS_M = { min: 100_000, max: 900_000 };
const NORTHINGS_M = { min: -400_000, max: 600_000 };
/** In Slovenia every easting is above this and every northing below. */
const BETWEEN_THE_AXES_M = 300_000;

export function onSloveneGrid(row: RowReader, pair: readonly Coordinate[], byLetters: boolean): GridPoint | undefined {
  const [first, second] = pair.map(({ column, metres }) => ({
    column,
    metres: metres > 4_000_000 ? metres - FULL_FORM_M : metres,
  }));
  const [east, north] = byLetters && first.metres < second.metres ? [second, first] : [first, second];
  const within = (metres: number, { min, max }: typeof EASTINGS_M): boolean => metres >= min && metres <= max;
  const written = `${first.metres}, ${second.metres}`;
  if (east.metres < BETWEEN_THE_AXES_M && north.metres > BETWEEN_THE_AXES_M) {
    row.fault(east.column, `${written} lies far from Slovenia. Are easting and northing swapped?`);
  } else if (!within(east.metres, EASTINGS_M) || !within(north.metres, NORTHINGS_M)) {
    row.fault(
      east.column,
      `${written} is not a place in metres of D96/TM or D48/GK. Name any other grid in a crs column.`,
    );
  } else if (byLetters && (east.metres < BETWEEN_THE_AXES_M || north.metres > BETWEEN_THE_AXES_M)) {
    row.fault(east.column, `either of ${written} may be the easting. Name the columns easting and northing.`);
  } else return { eastingM: east.metres, northingM: north.metres };
  return undefined;
}

export function onOtherGrid(
  row: RowReader,
  [first, second]: readonly Coordinate[],
  byLetters: boolean,
  epsg: number,
  convertersOf: ConvertersOf,
): Position | undefined {
  const { toGrid } = convertersOf(epsg);
  const order = axisOrderOf(epsg, toGrid, first.metres, second.metres);
  if (order === 'as-given' || (order === 'either' && !byLetters))
    return toPosition(toGrid(first.metres, second.metres));
  if (order === 'swapped' && byLetters) return toPosition(toGrid(second.metres, first.metres));
  const written = `${first.metres}, ${second.metres}`;
  const causes = {
    either: `either of ${written} may be the easting. Name the columns easting and northing.`,
    swapped: `${written} lies outside the area of EPSG:${epsg}. Are easting and northing swapped?`,
    neither: `${written} is not a place in central Europe in metres of EPSG:${epsg}.`,
  };
  row.fault(first.column, causes[order]);
  return undefined;
}
