// What stands around the frame: the title, the grid's ticks, the legend, the scale bar and the footnotes.
import type { Caption, LegendEntry } from './caption';
import { type Box, FRAME } from './layout';
import type { Lettering } from './lettering';
import { SEA_LIGHT } from './paint-ground';
import { INK_LIGHT, type Picture } from './picture';
import { strokePaths } from './strokes';
import { PENS, drawInterferer, drawSite } from './symbols';
import type { View } from './view';

const GREY = 72;
const SMALL = { sizePx: 17, light: GREY };
const TEXT = { sizePx: 20 };
const RIGHT = FRAME.x + FRAME.width;
const BOTTOM = FRAME.y + FRAME.height;
const LEGEND = { top: BOTTOM + 52, rowPx: 32, signsX: FRAME.x + 660, signWidthPx: 210 };

export function drawMargins(picture: Picture, lettering: Lettering, view: View, caption: Caption): void {
  const line = (text: string, y: number, style: typeof TEXT): void =>
    lettering.write(picture, lettering.fitted(text, style, FRAME.width), FRAME.x, y, style);
  const [title, subtitle] = [
    { sizePx: 36, bold: true },
    { ...TEXT, light: GREY },
  ];
  line(caption.title, 58, title);
  line(caption.subtitle, 94, subtitle);
  caption.footnotes.forEach((text, i) => line(text, BOTTOM + 208 + 24 * i, SMALL));

  drawLegend(picture, lettering, caption);
  drawScaleBar(picture, lettering, view);
}

/** The greatest of 1, 2, 5, 10, 20… km that is no longer than this on the map. */
export function roundKm(mostPx: number, { metresPerPx }: View): number {
  const mostKm = Math.max(1, (mostPx * metresPerPx) / 1000);
  const decade = 10 ** Math.floor(Math.log10(mostKm));
  return decade * ([5, 2].find((factor) => factor * decade <= mostKm) ?? 1);
}

export function drawTicks(picture: Picture, lettering: Lettering, view: View): void {
  const stepKm = roundKm(260, view);
  const pxPerKm = 1000 / view.metresPerPx;
  const tick = (box: Box): void => picture.fill(box, 'notJudged', INK_LIGHT);
  const [westKm, northKm] = [view.westM / 1000, view.northM / 1000];

  for (let km = Math.ceil(westKm / stepKm) * stepKm; (km - westKm) * pxPerKm < FRAME.width; km += stepKm) {
    const x = FRAME.x + Math.round((km - westKm) * pxPerKm);
    for (const y of [FRAME.y - 9, BOTTOM]) tick({ x: x - 1, y, width: 2, height: 9 });
    lettering.write(picture, String(km), x, BOTTOM + 28, { ...SMALL, align: 'centre' });
  }
  for (let km = Math.floor(northKm / stepKm) * stepKm; (northKm - km) * pxPerKm < FRAME.height; km -= stepKm) {
    const y = FRAME.y + Math.round((northKm - km) * pxPerKm);
    for (const x of [FRAME.x - 9, RIGHT]) tick({ x, y: y - 1, width: 9, height: 2 });
    lettering.write(picture, String(km), FRAME.x - 14, y + 6, { ...SMALL, align: 'right' });
  }
}

function drawLegend(picture: Picture, lettering: Lettering, { verdicts, signs }: Caption): void {
  const strong = { ...TEXT, bold: true };
  const figuresX = FRAME.x + 64 + Math.max(...verdicts.map(({ label }) => lettering.widthPx(label, strong)));
  verdicts.forEach(({ symbol, label, figures = [] }, i) => {
    const y = LEGEND.top + i * LEGEND.rowPx;
    drawSymbol(picture, symbol, FRAME.x, y);
    lettering.write(picture, label, FRAME.x + 48, y + 18, strong);
    lettering.write(picture, figures.join(', '), figuresX, y + 18, TEXT);
  });
  signs.forEach(({ symbol, label }, i) => {
    const [x, y] = [LEGEND.signsX + (i % 3) * LEGEND.signWidthPx, LEGEND.top + Math.floor(i / 3) * LEGEND.rowPx];
    drawSymbol(picture, symbol, x, y);
    lettering.write(picture, label, x + 46, y + 17, { sizePx: SMALL.sizePx });
  });
}

function drawSymbol(picture: Picture, symbol: LegendEntry['symbol'], x: number, y: number): void {
  const box = { x, y, width: 36, height: 22 };
  if (symbol === 'site') drawSite(picture, { x: x + 18, y: y + 14 });
  else if (symbol === 'interferer') drawInterferer(picture, { x: x + 18, y: y + 13 });
  else if ('line' in symbol) strokePaths(picture, [[x, y + 11.5, x + 36, y + 11.5]], PENS[symbol.line], box);
  else {
    picture.fill(box, symbol.colour, symbol.colour === 'sea' ? SEA_LIGHT : undefined);
    picture.outline(box);
  }
}

function drawScaleBar(picture: Picture, lettering: Lettering, view: View): void {
  const lengthKm = roundKm(400, view);
  const width = Math.round((lengthKm * 1000) / view.metresPerPx);
  const bar = { x: RIGHT - 36 - width, y: BOTTOM + 176, width, height: 9 };
  const parts = String(lengthKm).startsWith('2') ? 4 : 5;
  for (let part = 0; part < parts; part += 2) {
    const [from, to] = [part, part + 1].map((end) => Math.round((width * end) / parts));
    picture.fill({ ...bar, x: bar.x + from, width: to - from }, 'notJudged', INK_LIGHT);
  }
  picture.outline(bar);
  const style = { sizePx: SMALL.sizePx, align: 'centre' } as const;
  lettering.write(picture, '0', bar.x, bar.y - 8, style);
  lettering.write(picture, `${lengthKm} km`, bar.x + width, bar.y - 8, style);
}
