import { Territory } from '@doseg/dataset-client';
import { CELL_M, type Raster } from '@doseg/grid';
import { LEVEL_LIGHT, type MapColour, hillShade } from '@doseg/map-style';
import { Verdict } from '@doseg/verdicts';
import type { Ground } from './ground';
import { FRAME } from './layout';
import { LIGHT_CODES, type Picture, colourCode } from './picture';
import type { View } from './view';

/** Paler than land, so that the coast shows through a coverage area. */
const REACHED_SEA_LIGHT = 216;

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
    const centresM = Array.from({ length: pixels }, (_, px) => (px + 0.5) * view.metresPerPx);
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
  const relief = hillShade({ ...ground, values: ground.elevationM });
  const colours = new Uint8Array(FRAME.width);
  const lights = new Int32Array(ground.columns);
  const codes = { ...CODES, covered: colourCode(covered) };
  for (let at = 0; at < relief.length; at++) if (ground.sea[at] === 1) relief[at] = REACHED_SEA_LIGHT;

  for (let y = 0; y < FRAME.height; y++) {
    if (y === 0 || down.cells[y] !== down.cells[y - 1] || down.nearest[y] !== down.nearest[y - 1]) {
      const start = down.cells[y] * grid.columns;
      const row = verdicts.subarray(Math.max(0, start), Math.max(0, start + grid.columns));
      colourRow(colours, across, row, ground, down.nearest[y] * ground.columns, codes);
    }
    blendRows(lights, relief, down.before[y] * ground.columns, down.past[y]);
    lightRow(picture.bytes.subarray(picture.offset(FRAME.x, FRAME.y + y)), colours, lights, across);
  }
}

const CODES = {
  notJudged: colourCode('notJudged'),
  weak: colourCode('weak'),
  interfered: colourCode('interfered'),
  covered: colourCode('covered'),
  sea: colourCode('sea'),
};
const LEVEL_SEA = CODES.sea | LIGHT_CODES[LEVEL_LIGHT];

function colourRow(
  colours: Uint8Array,
  { cells, nearest }: Axis,
  verdicts: Uint8Array,
  { sea, territory }: Ground,
  firstSample: number,
  codes: typeof CODES,
): void {
  for (let x = 0; x < colours.length; x++) {
    const verdict = cells[x] >= 0 && cells[x] < verdicts.length ? verdicts[cells[x]] : Verdict.NotJudged;
    const sample = firstSample + nearest[x];
    if (verdict === Verdict.Covered) colours[x] = codes.covered;
    else if (verdict === Verdict.Interfered) colours[x] = codes.interfered;
    else if (sea[sample] === 1) colours[x] = codes.sea;
    // The verdicts hold every cell that reaches the minimum, so the rest of the territory is weak.
    else colours[x] = territory[sample] === Territory.Inside ? codes.weak : codes.notJudged;
  }
}

function blendRows(lights: Int32Array, relief: Uint8Array, start: number, past: number): void {
  const columns = lights.length;
  for (let i = 0; i < columns; i++) lights[i] = relief[start + i] * (256 - past) + relief[start + columns + i] * past;
}

function lightRow(pixels: Uint8Array, colours: Uint8Array, lights: Int32Array, { before, past }: Axis): void {
  const [sea, levelSea, lightCodes] = [CODES.sea, LEVEL_SEA, LIGHT_CODES];
  for (let x = 0; x < colours.length; x++) {
    const light = (lights[before[x]] * (256 - past[x]) + lights[before[x] + 1] * past[x]) >> 16;
    pixels[x] = colours[x] === sea ? levelSea : colours[x] | lightCodes[light];
  }
}
