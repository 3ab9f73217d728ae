import { SAME_ANGLE_DEG, STATION_RANGES } from '@doseg/act';
import { rangeFault } from '@doseg/fault';
import { type ConvertersOf, type Position, hasDatumShift } from '@doseg/grid';
import { type Angle, hemispheresOf, isLongitudeLetter, parseAngle, parseAnglePair, readNumber } from '@doseg/text';
import type { Field } from '../columns/fields';
import type { Column } from '../columns/layout';
import { textOf } from '../sheet';
import { gridOfRow, readGridPosition } from './grid-position';
import { type Filled, type RowReader, shown } from './row-reader';

type Axis = 'latitude' | 'longitude';
type PlacedAngle = Angle & { readonly column: Column };

const AXES = {
  latitude: { minutes: 'latitude_minutes', seconds: 'latitude_seconds', examples: `46.1272, 46°07'38"N or +460738` },
  longitude: {
    minutes: 'longitude_minutes',
    seconds: 'longitude_seconds',
    examples: `14.5864, 14°35'11"E or +0143511`,
  },
} as const;

/** From the first of these that the row fills: degrees in two columns, in one, or metres on a national grid. */
export function readPosition(row: RowReader, convertersOf: ConvertersOf | undefined): Position | undefined {
  const position = positionOf(row, convertersOf);
  if (position?.latitude === 0 && position.longitude === 0)
    row.fault(undefined, 'the position 0°, 0° is no real site.');
  else if (position) noteIfSwapped(row, position);
  return position;
}

export function noteIfSwapped(row: RowReader, { latitude, longitude }: Position): void {
  const looksSwapped = latitude > 5 && latitude < 25 && longitude > 40 && longitude < 52;
  if (looksSwapped) row.note('the site is far from Europe. Are its coordinates swapped?');
}

/** As `readPosition`, for a row that may well be at 0°, 0°. */
export function positionOf(row: RowReader, convertersOf: ConvertersOf | undefined): Position | undefined {
  if (row.has('latitude') || row.has('longitude')) return inDegrees(row, 'latitude', 'longitude');
  if (row.has('latitude_longitude')) return inOneCell(row, row.filled('latitude_longitude')[0]);
  if (row.has('longitude_latitude')) return inOneCell(row, row.filled('longitude_latitude')[0]);
  for (const [east, north] of [['easting', 'northing'] as const, ['x', 'y'] as const]) {
    if (!row.has(east) && !row.has(north)) continue;
    const degrees = [...row.filled(east), ...row.filled(north)].every(
      ({ cell }) => Math.abs(parseAngle(textOf(cell))?.degrees ?? NaN) <= 180,
    );
    return degrees ? inDegrees(row, north, east) : readGridPosition(row, [east, north], convertersOf);
  }
  row.require(['latitude', 'latitude_longitude', 'longitude_latitude', 'easting', 'x'], 'position', 'latitude');
  return undefined;
}

function inDegrees(row: RowReader, latitudeField: Field, longitudeField: Field): Position | undefined {
  row.require([latitudeField], 'latitude', 'latitude');
  row.require([longitudeField], 'longitude', 'longitude');
  return signed(
    row,
    row.value(latitudeField, (filled) => readAngle(row, filled, 'latitude'), sameAngle),
    row.value(longitudeField, (filled) => readAngle(row, filled, 'longitude'), sameAngle),
  );
}

function sameAngle(a: Angle, b: Angle): boolean {
  return Math.abs(Math.abs(a.degrees) - Math.abs(b.degrees)) < SAME_ANGLE_DEG;
}

function readAngle(row: RowReader, { column, cell }: Filled, axis: Axis): PlacedAngle | undefined {
  const { minutes, seconds, examples } = AXES[axis];
  let text = textOf(cell);
  if (row.has(minutes) || row.has(seconds)) {
    row.require([minutes], 'minute', minutes);
    text = [text, row.text(minutes), row.text(seconds)].join(' ');
  }
  const packed = column.qualifiers.includes('dms');
  const degrees = packed ? NaN : (readNumber(text)?.value ?? NaN);
  if (Math.abs(degrees) <= 180) return { degrees, parts: 1, column };
  const angle = parseAngle(text, packed);
  // Under such a heading 46.0738 may be 46°07'38".
  if (angle && !(packed && angle.parts === 1)) return { ...angle, column };
  row.fault(column, `${shown(text)} is not a ${axis}. Write it as ${examples}, with minutes and seconds below 60.`);
  return undefined;
}

function inOneCell(row: RowReader, { column, cell }: Filled): Position | undefined {
  const pair = parseAnglePair(textOf(cell));
  if (!pair) {
    row.fault(column, `${shown(cell)} is not a pair of coordinates, such as 46.1272, 14.5864 or 014E3511 46N0738.`);
    return undefined;
  }
  const longitudeFirst = pair[0].letter ? isLongitudeLetter(pair[0].letter) : column.field === 'longitude_latitude';
  const [latitude, longitude] = longitudeFirst ? pair.toReversed() : pair;
  return signed(row, { ...latitude, column }, { ...longitude, column });
}

function signed(row: RowReader, north: PlacedAngle | undefined, east: PlacedAngle | undefined): Position | undefined {
  const { southern, western, doubtful } = hemispheresOf(north, east);
  if (north && doubtful) row.fault(north.column, 'S may be south or sever. Write N, or a minus sign for south.');
  const latitude = north && checked(row, north, 'latitude', southern);
  const longitude = east && checked(row, east, 'longitude', western);
  const grid = north && gridOfRow(row);
  if (north && grid !== undefined && hasDatumShift(grid)) {
    row.fault(
      north.column,
      `degrees are read only in WGS 84, but the row says EPSG:${grid}. Give its metres on that grid.`,
    );
  }
  return latitude === undefined || longitude === undefined ? undefined : { latitude, longitude };
}

function checked(
  row: RowReader,
  { degrees, letter, column }: PlacedAngle,
  axis: Axis,
  negative: boolean,
): number | undefined {
  const fault = rangeFault(degrees, STATION_RANGES[axis]);
  if (letter && isLongitudeLetter(letter) !== (axis === 'longitude')) {
    row.fault(column, `${letter} does not belong to a ${axis}. Are the coordinates swapped?`);
  } else if (fault !== undefined) {
    const advice = ` Name a column of metres easting or northing, and one of packed degrees, minutes and seconds ${axis}_dms.`;
    row.fault(column, `${fault}.${Math.abs(degrees) > 10_000 ? advice : ''}`);
  } else return (negative ? -degrees : degrees) + 0;
  return undefined;
}
