import { invalidInput } from '@doseg/fault';
import { CELL_M, D48_GK, D96_TM, type Window, cellCount, intersectWindows, uniteWindows } from '@doseg/grid';
import { OFFICIAL_LATTICE } from '../lattice';
import { type Layer, missingValues, northUp } from '../layer';
import { LIMITS } from '../limits';
import { missingCrs } from './stated-crs';
import { type Spacing, fitAxis, snapLimit, spacingOf } from './xyz-lattice';
import type { Points } from './xyz-points';

/** One file's points, each in its pixel. */
interface Sheet {
  readonly name: string;
  readonly columns: number;
  readonly rows: number;
  readonly values: Float32Array;
  /** Where its points put the centre of its north-west pixel: the least and the greatest x, and the same of y. */
  readonly origin: readonly [x: readonly number[], y: readonly number[]];
}

const MAX_CELLS_PER_POINT = 1000;
const OFFICIAL_CENTRE = [OFFICIAL_LATTICE.westM + CELL_M / 2, OFFICIAL_LATTICE.northM + CELL_M / 2];

/** GURS names its sheets like VTA2308D96.XYZ. */
export function crsInSheetName(path: string): number | undefined {
  if (/D96[^/\\]*$/i.test(path)) return D96_TM;
  return /D48[^/\\]*$/i.test(path) ? D48_GK : undefined;
}

/** The sheets of the national lidar survey are named like TM1_462_101.txt and GK1_462_101.asc. */
export function crsInLidarName(path: string): number | undefined {
  const grid = /(?:^|[/\\])(TM|GK)1_\d{3}_\d{2,3}\.\w+$/i.exec(path)?.[1];
  return grid === undefined ? undefined : grid.toUpperCase() === 'TM' ? D96_TM : D48_GK;
}

/** Joins XYZ sheets into one layer. Each point is snapped to the nearest place of one lattice, and keeps its height. */
export class SheetSet {
  readonly #sheets: Sheet[] = [];
  #spacing: Spacing | undefined;
  #cells = 0;

  /** `likelyEpsg` is for sheets that state no system and are not on the official lattice. */
  constructor(
    private readonly epsg: number | undefined,
    private readonly likelyEpsg?: number,
  ) {}

  /** The first sheet sets the spacing, so it should be a full one. */
  add(points: Points, name: string): void {
    const { xs, ys, values } = points;
    const [stepX, stepY] = (this.#spacing ??= spacingOf(points, name));
    const [x, y] = [fitAxis(xs, xs[0], stepX), fitAxis(ys, ys[0], stepY)];
    if (x.highest - x.lowest > 2 * snapLimit(stepX) || y.highest - y.lowest > 2 * snapLimit(stepY)) {
      throw offLattice(name, this.#spacing);
    }
    const [columns, rows] = [x.last - x.first + 1, y.last - y.first + 1];
    if (columns * rows > MAX_CELLS_PER_POINT * values.length) {
      throw invalidInput(
        `${name}: its ${values.length} points are scattered over ${columns} × ${rows} cells. Look for a stray one.`,
      );
    }
    this.#cells += columns * rows;
    if (this.#cells > LIMITS.textCells) {
      throw invalidInput(`${name}: with it, the sheets are over the limit of ${LIMITS.textCells / 1e6} million cells.`);
    }
    const pixels = new Float32Array(columns * rows).fill(NaN);
    for (let i = 0; i < values.length; i++) {
      const at =
        (y.last - Math.round((ys[i] - ys[0]) / stepY)) * columns + Math.round((xs[i] - xs[0]) / stepX) - x.first;
      if (Number.isNaN(pixels[at])) pixels[at] = values[i];
    }
    if (isCoarser(pixels, columns, values.length)) throw offLattice(name, this.#spacing);
    const [west, north] = [xs[0] + x.first * stepX, ys[0] + y.last * stepY];
    const origin = [
      [west + x.lowest, west + x.highest],
      [north + y.lowest, north + y.highest],
    ] as const;
    this.#sheets.push({ name, columns, rows, values: pixels, origin });
  }

  /** Where sheets repeat a point, the first by name gives it. */
  toLayer(sourceName: string): Layer {
    const spacing = this.#spacing;
    if (!spacing) throw invalidInput(`${sourceName}: it has no points.`);
    const sheets = this.#sheets.toSorted((a, b) => (a.name < b.name ? -1 : 1));
    const official = (this.epsg ?? D96_TM) === D96_TM && isOnOfficialLattice(sheets, spacing);
    const epsg = this.epsg ?? (official ? D96_TM : (this.likelyEpsg ?? missingCrs(sheets[0].name)));
    const [x0, y0] = official ? OFFICIAL_CENTRE : [0, 1].map((axis) => centreOf(sheets, spacing, axis));
    const windows = sheets.map(({ origin: [x, y], columns, rows }) => ({
      ...{ columns, rows },
      column: Math.round((x[0] - x0) / spacing[0]),
      row: Math.round((y0 - y[0]) / spacing[1]),
    }));
    const { column, row, columns, rows } = windows.reduce(uniteWindows);
    return {
      ...{ name: sheets.length === 1 ? sheets[0].name : sourceName, epsg, columns, rows, synthetic: false },
      transform: northUp(x0 + (column - 0.5) * spacing[0], y0 - (row - 0.5) * spacing[1], ...spacing),
      read(window) {
        const wanted = { ...window, column: window.column + column, row: window.row + row };
        const values = missingValues(window);
        sheets.forEach((sheet, i) => fillVoids(sheet.values, windows[i], values, wanted));
        return Promise.resolve(values);
      },
    };
  }
}

/** A sheet of a coarser model fits the lattice too, but no two of its points are neighbours on it. */
function isCoarser(pixels: Float32Array, columns: number, points: number): boolean {
  if (points < 9 || points > pixels.length / 2) return false;
  const has = (i: number): boolean => i < pixels.length && !Number.isNaN(pixels[i]);
  return !pixels.some((_, i) => has(i) && (has(i + columns) || ((i + 1) % columns > 0 && has(i + 1))));
}

function offLattice(name: string, spacing: Spacing): Error {
  const size = spacing.map((step) => Number(step.toPrecision(6))).join(' × ');
  return invalidInput(`${name}: its points are not on one regular lattice of ${size} with the rest.`);
}

function isOnOfficialLattice(sheets: readonly Sheet[], spacing: Spacing): boolean {
  return spacing.every((step, axis) => {
    const { lowest, highest } = fitAxis(
      sheets.flatMap(({ origin }) => origin[axis]),
      OFFICIAL_CENTRE[axis],
      CELL_M,
    );
    return step === CELL_M && Math.max(-lowest, highest) <= snapLimit(CELL_M);
  });
}

/** A place of the lattice that lies amid the drift: a round one if there is one. */
function centreOf(sheets: readonly Sheet[], spacing: Spacing, axis: number): number {
  const anchor = sheets[0].origin[axis][0];
  let [least, greatest] = [0, 0];
  for (const { name, origin } of sheets) {
    const { lowest, highest } = fitAxis(origin[axis], anchor, spacing[axis]);
    [least, greatest] = [Math.min(least, lowest), Math.max(greatest, highest)];
    if (greatest - least > 2 * snapLimit(spacing[axis])) throw offLattice(name, spacing);
  }
  const middle = anchor + (least + greatest) / 2;
  const round = [5, 1].map((unit) => Math.round(middle / unit) * unit);
  return round.find((place) => Math.abs(place - middle) <= (greatest - least) / 4) ?? middle;
}

function fillVoids(from: Float32Array, held: Window, to: Float32Array, wanted: Window): void {
  const shared = intersectWindows(held, wanted);
  if (cellCount(shared) === 0) return;
  for (let row = shared.row; row < shared.row + shared.rows; row++) {
    const source = (row - held.row) * held.columns + shared.column - held.column;
    const target = (row - wanted.row) * wanted.columns + shared.column - wanted.column;
    for (let i = 0; i < shared.columns; i++) if (Number.isNaN(to[target + i])) to[target + i] = from[source + i];
  }
}
