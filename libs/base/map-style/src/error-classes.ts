import { LEVEL_LIGHT, MAP_COLOURS, type MapColour, type Rgb, litColour } from './palette';

/** One of the map's colours under a light. */
export interface Paint {
  readonly colour: MapColour;
  readonly light: number;
}

const plain = (colour: MapColour): Paint => ({ colour, light: LEVEL_LIGHT });

/** Of predicted less measured: blue where the prediction is too low, and orange or red where it is too high. */
export const ERROR_PAINTS: readonly Paint[] = [
  plain('gained'),
  plain('covered'),
  { colour: 'notJudged', light: 96 },
  plain('interfered'),
  plain('lost'),
];

export const SERIES_PAINTS = {
  measured: plain('covered'),
  predicted: plain('interfered'),
  inSight: plain('lost'),
  error: ERROR_PAINTS[2],
};

/** The place of an error's class in `ERROR_PAINTS`. */
export function errorClass(errorDb: number): number {
  return 2 + Math.sign(errorDb) * (Math.abs(errorDb) > 10 ? 2 : Math.abs(errorDb) > 3 ? 1 : 0);
}

export function paintColour({ colour, light }: Paint): Rgb {
  return litColour(MAP_COLOURS[colour], light);
}
