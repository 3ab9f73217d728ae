import { type Judgement, Verdict } from '@doseg/act';
import { CELL_M, type Grid, type GridPoint, type Ring, boundsOfRings, cellCentre } from '@doseg/grid';
import { FRAME, NOTICE_STRIP_PX, contains } from './layout';

/** The part of D96/TM that fills the frame. */
export interface View {
  readonly westM: number;
  readonly northM: number;
  readonly metresPerPx: number;
}

export interface Pixel {
  readonly x: number;
  readonly y: number;
}

/** Even the smallest area is shown with some places around it. */
const LEAST_WIDTH_M = 13_000;
const MARGIN = 1.06;
/** The share of interfered cells that may lie beyond each side. A few far summits would otherwise shrink the rest. */
const STRAY_SHARE = 0.02;
/** They are left out only if that enlarges the map by this much. */
const WORTH_CUTTING = 1.25;

/** The room around a close-up's covered area, as a factor of the map's width. */
const CLOSE_UP_MARGIN = 1.4;

/**
 * Shows every covered cell, all the given points and nearly all of the interfered area. A close-up gives up the last,
 * so that a small area amid much interference can be read.
 */
export function chooseView(
  judgement: Pick<Judgement, 'grid' | 'verdicts'>,
  points: readonly GridPoint[],
  closeUp = false,
): View & { readonly cutsInterfered: boolean } {
  const { grid } = judgement;
  const { covered, interfered } = tallyVerdicts(judgement);
  const needed = [...points, ...corners(grid, covered, 0)];
  const [whole, cut] = [0, STRAY_SHARE].map((share) => viewAround([...needed, ...corners(grid, interfered, share)]));
  const cutsInterfered = whole.metresPerPx > WORTH_CUTTING * cut.metresPerPx;
  const usual = { ...(cutsInterfered ? cut : whole), cutsInterfered };
  if (!closeUp || covered.rows.every((count) => count === 0)) return usual;
  const close = viewAround(needed, CLOSE_UP_MARGIN);
  return usual.metresPerPx > WORTH_CUTTING * close.metresPerPx ? { ...close, cutsInterfered: true } : usual;
}

function viewAround(all: readonly GridPoint[], margin = MARGIN): View {
  const [eastings, northings] = [all.map(({ eastingM }) => eastingM), all.map(({ northingM }) => northingM)];
  const [westM, eastM] = [Math.min(...eastings), Math.max(...eastings)];
  const [southM, northM] = [Math.min(...northings), Math.max(...northings)];
  const metresPerPx = Math.max(
    LEAST_WIDTH_M / FRAME.width,
    (margin * (eastM - westM + CELL_M)) / FRAME.width,
    (margin * (northM - southM + CELL_M)) / (FRAME.height - NOTICE_STRIP_PX),
  );
  return {
    westM: (westM + eastM - FRAME.width * metresPerPx) / 2,
    northM: (northM + southM + (FRAME.height + NOTICE_STRIP_PX) * metresPerPx) / 2,
    metresPerPx,
  };
}

/** The number of cells in each column and each row. */
interface Tally {
  readonly columns: Int32Array;
  readonly rows: Int32Array;
}

function tallyVerdicts({
  grid,
  verdicts,
}: Pick<Judgement, 'grid' | 'verdicts'>): Record<'covered' | 'interfered', Tally> {
  const tally = (): Tally => ({
    columns: new Int32Array(grid.columns),
    rows: new Int32Array(grid.rows),
  });
  const [covered, interfered] = [tally(), tally()];
  for (let row = 0, cell = 0; row < grid.rows; row++) {
    for (let column = 0; column < grid.columns; column++, cell++) {
      if (verdicts[cell] < Verdict.Interfered) continue;
      const counts = verdicts[cell] === Verdict.Covered ? covered : interfered;
      counts.columns[column]++;
      counts.rows[row]++;
    }
  }
  return { covered, interfered };
}

function corners(grid: Grid, counts: Tally, strayShare: number): GridPoint[] {
  const total = counts.rows.reduce((sum, count) => sum + count, 0);
  if (total === 0) return [];
  const first = (line: Int32Array): number => {
    let passed = 0;
    return line.findIndex((count) => (passed += count) > total * strayShare);
  };
  const last = (line: Int32Array): number => line.length - 1 - first(line.toReversed());
  return [first, last].map((end) => cellCentre(grid, { column: end(counts.columns), row: end(counts.rows) }));
}

/** Opposite corners of the box around rings; none when there are no rings. */
export function cornersOfRings(rings: readonly Ring[]): GridPoint[] {
  if (rings.length === 0) return [];
  const { west, east, south, north } = boundsOfRings(rings);
  return [
    { eastingM: west, northingM: south },
    { eastingM: east, northingM: north },
  ];
}

export function toPixel({ westM, northM, metresPerPx }: View, { eastingM, northingM }: GridPoint): Pixel {
  return { x: FRAME.x + (eastingM - westM) / metresPerPx, y: FRAME.y + (northM - northingM) / metresPerPx };
}

export function isInFrame({ x, y }: Pixel): boolean {
  return contains(FRAME, { x, y, width: 0, height: 0 });
}

/** Rings as lines in pixels, without the stretches outside the frame and the points too close together to show. */
export function toPaths({ westM, northM, metresPerPx }: View, rings: readonly Ring[]): Float32Array[] {
  const paths: Float32Array[] = [];
  let path: number[] = [];
  const endPath = (): void => {
    if (path.length === 0) return;
    paths.push(Float32Array.from(path));
    path = [];
  };
  for (const ring of rings) {
    let [lastX, lastY, lastSides] = [0, 0, 0];
    for (let i = 0; i < ring.length; i += 2) {
      const x = (ring[i] - westM) / metresPerPx;
      const y = (northM - ring[i + 1]) / metresPerPx;
      const sides = (x < 0 ? 1 : x > FRAME.width ? 2 : 0) | (y < 0 ? 4 : y > FRAME.height ? 8 : 0);
      if (i === 0 || (sides & lastSides) !== 0) endPath();
      else if (Math.abs(x - lastX) + Math.abs(y - lastY) < 2 && i + 2 < ring.length) continue;
      else {
        if (path.length === 0) path.push(FRAME.x + lastX, FRAME.y + lastY);
        path.push(FRAME.x + x, FRAME.y + y);
      }
      lastX = x;
      lastY = y;
      lastSides = sides;
    }
  }
  endPath();
  return paths;
}
