import { isDomestic } from '@doseg/act';
import { INK, MAP_COLOURS, cssColour } from '@doseg/map-style';
import { getSize } from 'ol/extent';
import { Circle, Fill, RegularShape, Stroke, Style, Text } from 'ol/style';
import type { StyleFunction } from 'ol/style/Style';
import type { Site } from '../../src/views';
import type { Mark, ShapeKind } from './scene';

const FONT = 'system-ui, "Segoe UI", Roboto, "Noto Sans", "Liberation Sans", sans-serif';
export const CONTOUR_COLOUR = '#14508c';
export const DETERMINED_COLOUR = cssColour(INK);

/** From here on, single cells can be told apart, so a determined contour is drawn exactly and whole. */
export const EXACT_FROM_M_PER_PX = 35;
const SMALLEST_RING_PX = 7;

const ink = cssColour(INK);
const fill = (color: string): Fill => new Fill({ color });
const stroke = (color: string, width: number, lineDash?: number[]): Stroke => new Stroke({ color, width, lineDash });
const halo = stroke('rgba(255, 255, 255, 0.85)', 3);

/** The outline keeps a single cell visible on a map of the whole country. */
const patch = (colour: string): Style => new Style({ fill: fill(colour), stroke: stroke(colour, 0.6) });

/** A ring of a few pixels would be only a speck, so it appears as the map is zoomed in. */
function outline(colour: string): StyleFunction {
  const [thin, full] = [0.7, 1.3].map((width) => new Style({ stroke: stroke(colour, width) }));
  return (ring, resolution) => {
    const sizeM = Math.max(...getSize(ring.getGeometry()?.getExtent() ?? [0, 0, 0, 0]));
    if (resolution <= EXACT_FROM_M_PER_PX) return full;
    return sizeM < SMALLEST_RING_PX * resolution ? undefined : thin;
  };
}

export const SHAPE_STYLES: Record<ShapeKind, Style | StyleFunction> = {
  gained: patch(cssColour(MAP_COLOURS.gained)),
  lost: patch(cssColour(MAP_COLOURS.lost)),
  contour: outline(CONTOUR_COLOUR),
  determined: outline(DETERMINED_COLOUR),
};

export const LAND_STYLE = new Style({ fill: fill(cssColour(MAP_COLOURS.weak)) });
export const BORDER_STYLE = new Style({ stroke: stroke('rgba(88, 70, 110, 0.8)', 1.5) });
export const MUNICIPALITY_STYLE = new Style({ stroke: stroke('rgba(88, 70, 110, 0.25)', 0.8) });
export const PATH_STYLE = [new Style({ stroke: stroke('white', 4) }), new Style({ stroke: stroke(ink, 1.5, [6, 4]) })];

export const SITE_COLOURS = { fm: '#1d5f9e', mf: '#b45309', foreign: '#59616f' };

/** A foreign station is a hollow ring, under the domestic ones, so that it differs in more than its colour. */
export const SITE_STYLES = {
  foreign: new Style({
    image: new Circle({ radius: 3.5, fill: fill('white'), stroke: stroke(SITE_COLOURS.foreign, 1.6) }),
  }),
  fm: new Style({
    image: new Circle({ radius: 4.5, fill: fill(SITE_COLOURS.fm), stroke: stroke('white', 1.2) }),
    zIndex: 1,
  }),
  mf: new Style({
    image: new RegularShape({ points: 4, radius: 7, fill: fill(SITE_COLOURS.mf), stroke: stroke('white', 1.2) }),
    zIndex: 2,
  }),
};

export function siteKind(site: Site): keyof typeof SITE_STYLES {
  return isDomestic(site) ? site.band : 'foreign';
}

export function placeStyle(name: string, rank: number): Style {
  const text = new Text({ text: name, font: `12px ${FONT}`, fill: fill('#343b48'), stroke: halo, offsetY: -10 });
  text.setPadding([8, 14, 8, 14]);
  return new Style({ text, image: new Circle({ radius: 2, fill: fill('#343b48') }), zIndex: -rank });
}

export function markStyle({ kind, label, colour = ink }: Mark): Style {
  const paint = { fill: fill(colour), stroke: stroke(kind === 'interferer' ? ink : 'white', 1.8) };
  const image =
    kind === 'place'
      ? new Circle({ radius: 6, fill: fill('white'), stroke: stroke(ink, 3) })
      : new RegularShape({ ...paint, points: 3, radius: kind === 'transmitter' ? 11 : 9, declutterMode: 'obstacle' });
  const text = new Text({ text: label, font: `600 12px ${FONT}`, fill: fill(ink), stroke: halo, offsetY: 17 });
  return new Style({ image, text, zIndex: kind === 'interferer' ? 0 : 1 });
}
