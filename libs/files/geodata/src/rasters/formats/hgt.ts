import { invalidInput } from '@doseg/fault';
import { WGS_84, cellCount, intersectWindows } from '@doseg/grid';
import type { InputFile } from '../files/input-file';
import { type Layer, extentOf, missingValues, northUp } from '../layer';

const VOID = -32768;
/** Columns and rows at 3″, at 1″, and at 1″ north of 50° where columns are twice as far apart. */
const SHAPES = [
  [1201, 1201],
  [3601, 3601],
  [1801, 3601],
];

/** An SRTM tile: one degree of big-endian 16-bit heights, edges included, named for its south-west corner. */
export function openHgt(file: InputFile): Layer {
  const corner = /([NS])(\d\d)([EW])(\d{3})[^/\\]*$/i.exec(file.name);
  if (!corner) {
    throw invalidInput(`${file.name}: an SRTM tile is placed by its name, which must be like N46E014.hgt.`);
  }
  const shape = SHAPES.find(([columns, rows]) => 2 * columns * rows === file.size);
  if (!shape) {
    throw invalidInput(
      `${file.name}: the file is truncated or is not an SRTM tile: it has ${file.size} bytes, ` +
        'not 2884802 (3″) or 25934402 (1″).',
    );
  }
  const [columns, rows] = shape;
  const south = Number(corner[2]) * (/S/i.test(corner[1]) ? -1 : 1);
  const west = Number(corner[4]) * (/W/i.test(corner[3]) ? -1 : 1);
  const [width, height] = [1 / (columns - 1), 1 / (rows - 1)];
  return {
    ...{ name: file.name, epsg: WGS_84, columns, rows, synthetic: false },
    transform: northUp(west - width / 2, south + 1 + height / 2, width, height),
    read(window) {
      const values = missingValues(window);
      const inside = intersectWindows(window, extentOf({ columns, rows }));
      if (cellCount(inside) === 0) return Promise.resolve(values);
      const bytes = file.read(2 * inside.row * columns, 2 * inside.rows * columns);
      for (let y = 0; y < inside.rows; y++) {
        const to = (inside.row + y - window.row) * window.columns + inside.column - window.column;
        for (let x = 0; x < inside.columns; x++) {
          const heightM = bytes.readInt16BE(2 * (y * columns + inside.column + x));
          if (heightM !== VOID) values[to + x] = heightM;
        }
      }
      return Promise.resolve(values);
    },
  };
}
