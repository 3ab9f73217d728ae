import { Verdict } from '@doseg/act';
import type { Grid } from '@doseg/grid';
import { MAP_COLOURS, type Rgb } from '@doseg/map-style';
import type { Picture } from './scene';

/** From Okabe and Ito's palette for colour-blind readers, without the blues of the covered area. */
export const LIMITER_COLOURS: readonly Rgb[] = [
  [230, 159, 0],
  [0, 140, 102],
  [204, 121, 167],
  [150, 55, 0],
  [240, 228, 66],
];
export const OTHER_LIMITERS: Rgb = [110, 110, 116];
export const FAINTLY_COVERED: Rgb = [203, 223, 242];

/** From viridis, whose lightness falls steadily, with each step's start in dB above the minimum field. */
export const FIELD_STEPS: readonly { readonly aboveDb: number; readonly colour: Rgb }[] = [
  { aboveDb: 0, colour: [240, 229, 100] },
  { aboveDb: 6, colour: [134, 213, 73] },
  { aboveDb: 12, colour: [42, 176, 127] },
  { aboveDb: 20, colour: [42, 120, 142] },
  { aboveDb: 30, colour: [65, 68, 135] },
  { aboveDb: 40, colour: [68, 1, 84] },
];

export function verdictPicture(grid: Grid, verdicts: Uint8Array): Picture {
  return paint(grid, verdicts, [undefined, undefined, MAP_COLOURS.interfered, MAP_COLOURS.covered]);
}

/** What is covered, as the quiet ground of the lost and gained areas. */
export function keptPicture(grid: Grid, verdicts: Uint8Array): Picture {
  return paint(grid, verdicts, [undefined, undefined, undefined, MAP_COLOURS.kept]);
}

export function limiterPicture(grid: Grid, verdicts: Uint8Array, limiters: Uint16Array): Picture {
  const palette = [undefined, ...LIMITER_COLOURS, OTHER_LIMITERS, FAINTLY_COVERED];
  const [others, covered] = [palette.length - 2, palette.length - 1];
  const kinds = new Uint8Array(verdicts.length);
  for (let cell = 0; cell < kinds.length; cell++) {
    kinds[cell] = verdicts[cell] === Verdict.Covered ? covered : Math.min(limiters[cell], others);
  }
  return paint(grid, kinds, palette);
}

/** The levels are whole decibels, so every step but the first starts at one. */
export function fieldStepStart(minimumDbuvm: number, aboveDb: number): number {
  return aboveDb === 0 ? minimumDbuvm : Math.round(minimumDbuvm) + aboveDb;
}

export function fieldPicture(grid: Grid, levels: Uint8Array, minimumDbuvm: number): Picture {
  const stepOf = (level: number): (typeof FIELD_STEPS)[number] =>
    FIELD_STEPS.findLast(({ aboveDb }) => level >= fieldStepStart(minimumDbuvm, aboveDb)) ?? FIELD_STEPS[0];
  const palette = Array.from({ length: 256 }, (_, level) => (level === 0 ? undefined : stepOf(level).colour));
  return paint(grid, levels, palette);
}

/** A canvas pixel as one little-endian word. */
export function pixelOf([red, green, blue]: Rgb, opacity = 1): number {
  return ((Math.round(255 * opacity) << 24) | (blue << 16) | (green << 8) | red) >>> 0;
}

export function canvasOf(pixels: Uint32Array<ArrayBuffer>, width: number): HTMLCanvasElement {
  const canvas = Object.assign(document.createElement('canvas'), { width, height: pixels.length / width });
  canvas.getContext('2d')?.putImageData(new ImageData(new Uint8ClampedArray(pixels.buffer), width), 0, 0);
  return canvas;
}

export function paint(grid: Grid, values: Uint8Array, palette: readonly (Rgb | undefined)[]): Picture {
  const colours = Uint32Array.from(palette, (colour) => (colour ? pixelOf(colour) : 0));
  const pixels = new Uint32Array(values.length);
  for (let cell = 0; cell < values.length; cell++) pixels[cell] = colours[values[cell]];
  return { grid, canvas: canvasOf(pixels, grid.columns) };
}
