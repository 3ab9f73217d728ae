import { Verdict } from '@doseg/act';
import { Territory } from '@doseg/api';
import { CELL_M, type Raster } from '@doseg/grid';
import { type MapColour, hillShade } from '@doseg/map-style';
import type { Ground } from './ground';
import { FRAME } from './layout';
import { LIGHT_CODES, type Picture, colourCode } from './picture';
import type { View } from './view';

/** Paler than land, so that the coast shows through a coverage area. */
export const SEA_LIGHT = 216;

/** For each pixel along one side of the frame: its cell of the verdicts, and its place among the ground's samples. */
interface Axis {
  readonly cells: Int32Array;
  readonly nearest: Int32Array;
  readonly before: Int32Array;
  /** How far past the sample before, in 256ths of a step. */
  readonly past: Int32Array;
}

/** Fills the frame: each pixel has the colour of the cell under its centre, and the light of the relief there. */
export function paintGround(
  picture: Picture,
  view: View,
  ground: Ground,
  { grid, values: verdicts }: Raster<Uint8Array>,
  covered: MapColour,
): void {
  const axis = (pixels: number, fromGridM: number, fromGroundM: number): Axis => {
    const centresM = new Float64Array(pixels).map((_, px) => (px + 0.5) * view.metresPerPx);
    const steps = centresM.map((m) => (fromGroundM + m) / ground.stepM);
    return {
      cells: new Int32Array(centresM.map((m) => Math.floor((fromGridM + m) / CELL_M))),
      nearest: new Int32Array(steps.map(Math.round)),
      before: new Int32Array(steps),
      past: new Int32Array(steps.map((step) => (step % 1) * 256)),
    };
  };
  const across = axis(FRAME.width, view.westM - grid.westM, view.westM - ground.eastingM);
  const down = axis(FRAME.height, grid.northM - view.northM, ground.northingM - view.northM);
  const relief = reliefOf(ground);
  const colours = new Uint8Array(FRAME.width);
  const coveredCode = colourCode(covered);
  // Each row of samples is stretched across the frame once, for all the rows of pixels that lie beside it.
  let [above, below] = [new Int32Array(FRAME.width), new Int32Array(FRAME.width)];
  let rowAbove = NaN;

  for (let y = 0; y < FRAME.height; y++) {
    if (y === 0 || down.cells[y] !== down.cells[y - 1] || down.nearest[y] !== down.nearest[y - 1]) {
      const start = down.cells[y] * grid.columns;
      const row = verdicts.subarray(Math.max(0, start), Math.max(0, start + grid.columns));
      colourRow(colours, across, row, ground.sea, ground.territory, down.nearest[y] * ground.columns, coveredCode);
    }
    if (down.before[y] !== rowAbove) {
      if (down.before[y] === rowAbove + 1) [above, below] = [below, above];
      else stretchRow(above, relief, down.before[y] * ground.columns, across);
      rowAbove = down.before[y];
      stretchRow(below, relief, (rowAbove + 1) * ground.columns, across);
    }
    lightRow(picture.bytes.subarray(picture.offset(FRAME.x, FRAME.y + y)), colours, above, below, down.past[y]);
  }
}

const CODES = {
  notJudged: colourCode('notJudged'),
  weak: colourCode('weak'),
  interfered: colourCode('interfered'),
  sea: colourCode('sea'),
};

function reliefOf({ elevationM, sea, columns, rows, stepM }: Ground): Uint8Array {
  const relief = hillShade({ values: elevationM, columns, rows, stepM });
  for (let at = sea.indexOf(1); at >= 0 && at < sea.length; at++) if (sea[at] === 1) relief[at] = SEA_LIGHT;
  return relief;
}

function colourRow(
  colours: Uint8Array,
  { cells, nearest }: Axis,
  verdicts: Uint8Array,
  sea: Ground['sea'],
  territory: Ground['territory'],
  firstSample: number,
  coveredCode: number,
): void {
  for (let x = 0; x < colours.length; x++) {
    const verdict = cells[x] >= 0 && cells[x] < verdicts.length ? verdicts[cells[x]] : Verdict.NotJudged;
    const sample = firstSample + nearest[x];
    if (verdict === Verdict.Covered) colours[x] = coveredCode;
    else if (verdict === Verdict.Interfered) colours[x] = CODES.interfered;
    else if (sea[sample] === 1) colours[x] = CODES.sea;
    // The verdicts hold every cell that reaches the minimum, so the rest of the territory is weak.
    else colours[x] = territory[sample] === Territory.Inside ? CODES.weak : CODES.notJudged;
  }
}

function stretchRow(lights: Int32Array, relief: Uint8Array, start: number, { before, past }: Axis): void {
  for (let x = 0; x < lights.length; x++) {
    const west = relief[start + before[x]];
    lights[x] = (west << 8) + (relief[start + before[x] + 1] - west) * past[x];
  }
}

function lightRow(pixels: Uint8Array, colours: Uint8Array, above: Int32Array, below: Int32Array, past: number): void {
  const lightCodes = LIGHT_CODES;
  for (let x = 0; x < colours.length; x++) {
    pixels[x] = colours[x] | lightCodes[(above[x] + (Math.imul(below[x] - above[x], past) >> 8)) >> 8];
  }
}
