/** Red, green and blue, 0–255. */
export type Rgb = readonly [number, number, number];

/**
 * The colours of level ground. Covered and interfered are blue and orange, which all common kinds of colour blindness
 * tell apart; the three verdicts differ in lightness too, for a print in grey, and so do lost and gained.
 */
export const MAP_COLOURS = {
  notJudged: [226, 226, 224],
  weak: [250, 246, 230],
  interfered: [245, 176, 65],
  covered: [74, 144, 205],
  sea: [190, 220, 233],
  lost: [200, 62, 20],
  gained: [20, 48, 130],
  /** What stays covered, on a map of lost and gained areas. */
  kept: [150, 190, 228],
} as const satisfies Record<string, Rgb>;
export type MapColour = keyof typeof MAP_COLOURS;

export const INK: Rgb = [24, 28, 36];
export const PAPER: Rgb = [255, 255, 255];

/** The light on level ground. 0 is ink and 255 is paper. */
export const LEVEL_LIGHT = 200;

/** A colour under a light of 0–255, as `hillShade` gives it. */
export function litColour(colour: Rgb, light: number): Rgb {
  const [towards, share] =
    light < LEVEL_LIGHT ? [INK, 1 - light / LEVEL_LIGHT] : [PAPER, (light - LEVEL_LIGHT) / (255 - LEVEL_LIGHT)];
  const mix = (channel: number): number => Math.round(colour[channel] + (towards[channel] - colour[channel]) * share);
  return [mix(0), mix(1), mix(2)];
}

export function cssColour(colour: Rgb): string {
  return `#${colour.map((channel) => channel.toString(16).padStart(2, '0')).join('')}`;
}
