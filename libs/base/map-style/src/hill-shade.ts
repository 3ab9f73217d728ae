import { LEVEL_LIGHT } from './palette';

/** Relief stays within these lights, so that it never hides which colour a place has. */
const DARKEST_SLOPE = 140;
const BRIGHTEST_SLOPE = 210;

/** Heights in metres at equal steps, row by row from the north-west; NaN where there is no terrain. */
export interface Heights {
  readonly values: Float32Array;
  readonly columns: number;
  readonly rows: number;
  readonly stepM: number;
}

/** The light on each sample, from a sun 45° high in the north-west. Beside missing terrain the ground counts as level. */
export function hillShade({ values, columns, rows, stepM }: Heights): Uint8Array {
  const light = new Uint8Array(columns * rows);
  // Wider steps flatten slopes, so the heights are stretched to keep the relief alike at every scale.
  const perRiseM = (1.3 * Math.sqrt(Math.sqrt(stepM / 100))) / (2 * stepM);
  for (let row = 0; row < rows; row++) {
    const start = row * columns;
    const north = row > 0 ? -columns : 0;
    const south = row < rows - 1 ? columns : 0;
    for (let column = 0; column < columns; column++) {
      const at = start + column;
      const eastward = (values[column < columns - 1 ? at + 1 : at] - values[column > 0 ? at - 1 : at]) * perRiseM;
      const southward = (values[at + south] - values[at + north]) * perRiseM;
      // Lambert's law, less its value on level ground.
      const gain =
        (1 + Math.SQRT1_2 * (eastward + southward)) / Math.sqrt(1 + eastward * eastward + southward * southward) - 1;
      if (gain > 0) light[at] = Math.min(BRIGHTEST_SLOPE, LEVEL_LIGHT + 0.5 + 30 * gain);
      else if (gain < 0) light[at] = Math.max(DARKEST_SLOPE, LEVEL_LIGHT + 0.5 + 62 * gain);
      else light[at] = LEVEL_LIGHT;
    }
  }
  return light;
}
