import { invalidInput } from '@doseg/fault';
import { type Layer, type Transform, cutWindow, extentOf, northUp } from '../layer';
import { LIMITS, checkCells } from '../limits';
import { NumberScanner } from './number-scanner';

const KEYWORD = /^(ncols|nrows|[xy]ll(corner|center)|cellsize|d[xy]|nodata_value)$/i;
const DEFAULT_NO_DATA = -9999;

export function isAsciiGrid(text: string): boolean {
  return /^[\s"]*(ncols|nrows|[xy]llc|cellsize)/i.test(text.slice(0, 200));
}

/** An ESRI ASCII grid: keywords with their values, then the pixels from the north-west, in lines of any length. */
export function parseAsciiGrid(text: string, name: string, epsg: number): Layer {
  const scanner = new NumberScanner(text);
  const number = (): number => {
    const value = scanner.number();
    if (value === undefined) throw invalidInput(`${name}, line ${scanner.line}: "${scanner.word()}" is not a number.`);
    return value;
  };
  const header = new Map<string, number>();
  let more = scanner.advance();
  for (; more && KEYWORD.test(scanner.word()); more = scanner.advance()) {
    const keyword = scanner.word().toLowerCase();
    if (header.has(keyword)) throw invalidInput(`${name}, line ${scanner.line}: ${keyword} is given twice.`);
    scanner.advance();
    header.set(keyword, number());
  }
  const { columns, rows, transform } = shapeOf(header, name);
  const noData = Math.fround(header.get('nodata_value') ?? DEFAULT_NO_DATA);

  // A value and its separator take two characters, so a header alone cannot claim much memory.
  const values = new Float32Array(Math.min(columns * rows, Math.ceil(text.length / 2)));
  let count = 0;
  for (; more && count < values.length; more = scanner.advance()) {
    const value = Math.fround(number());
    values[count++] = value === noData ? NaN : value;
  }
  const size = `${columns} × ${rows}`;
  if (more) throw invalidInput(`${name}, line ${scanner.line}: there are more values than the ${size} of the header.`);
  if (count < columns * rows) throw invalidInput(`${name}: the file is truncated: it has ${count} of ${size} values.`);
  return {
    ...{ name, epsg, transform, columns, rows, synthetic: false },
    read: (window) => Promise.resolve(cutWindow(values, extentOf({ columns, rows }), window)),
  };
}

function shapeOf(header: Map<string, number>, name: string): { columns: number; rows: number; transform: Transform } {
  const field = (keyword: string, other = keyword): number => {
    const value = header.get(keyword) ?? header.get(other) ?? NaN;
    if (!Number.isFinite(value)) throw invalidInput(`${name}: its header has no ${keyword}.`);
    return value;
  };
  const [columns, rows] = [field('ncols'), field('nrows')];
  checkCells(name, columns, rows, LIMITS.textCells);
  const [width, height] = [field('cellsize', 'dx'), field('cellsize', 'dy')];
  if (width <= 0 || height <= 0) throw invalidInput(`${name}: its cellsize must be above zero.`);
  const west = field('xllcorner', 'xllcenter') - (header.has('xllcorner') ? 0 : width / 2);
  const south = field('yllcorner', 'yllcenter') - (header.has('yllcorner') ? 0 : height / 2);
  return { columns, rows, transform: northUp(west, south + rows * height, width, height) };
}
