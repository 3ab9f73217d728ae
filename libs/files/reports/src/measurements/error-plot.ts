import { type DistancePlot, type PlotPanel, distancePlot } from '@doseg/act';
import { toGridPoint } from '@doseg/grid';
import { type Language, MEASUREMENT_WORDS, decimalText, inLanguage, shortText } from '@doseg/language';
import { SERIES_PAINTS, ticks } from '@doseg/map-style';
import { type Box, growBox } from '../map/layout';
import { Lettering } from '../map/lettering';
import { INK_LIGHT, Picture } from '../map/picture';
import type { MeasurementCaption } from './measurement-caption';
import type { MeasurementResult } from './measurement-result';

export interface PlotSheet {
  readonly result: MeasurementResult;
  readonly caption: MeasurementCaption;
  readonly language: Language;
}

const SIZE_PX = { width: 1400, height: 1160 };
const FRAMES: Record<PlotPanel['name'], Box> = {
  field: { x: 64, y: 180, width: 1300, height: 460 },
  error: { x: 64, y: 724, width: 1300, height: 330 },
};
const SMALL = { sizePx: 17, light: 72 };
const HEADING = { sizePx: 20, bold: true };
const DASH_PX = 10;

/** The fields and the errors against distance, as a PNG file. */
export function drawErrorPlot({ result, caption, language }: PlotSheet): Uint8Array {
  const words = inLanguage(MEASUREMENT_WORDS, language);
  const [picture, lettering] = [new Picture(SIZE_PX.width, SIZE_PX.height), new Lettering()];
  const { x, y, width, height } = FRAMES.error;
  const line = (text: string, atY: number, style: { sizePx: number; bold?: boolean; light?: number }): void =>
    lettering.write(picture, lettering.fitted(text, style, width), x, atY, style);
  line(caption.title, 58, { sizePx: 36, bold: true });
  line(caption.subtitle, 94, { ...SMALL, sizePx: 20 });
  line(caption.notices.join('  ·  '), 124, { sizePx: 17, bold: true });
  line(caption.origin, SIZE_PX.height - 16, SMALL);
  lettering.write(picture, words.distance, x + width / 2, y + height + 56, { ...HEADING, align: 'centre' });

  const plot = distancePlot(result, toGridPoint(result.station));
  const { receiverHeightM } = result.summary;
  for (const panel of plot.panels) {
    const frame = FRAMES[panel.name];
    const atHeight =
      panel.name === 'field' && receiverHeightM !== null
        ? `, ${words.atHeight(shortText(receiverHeightM, language))}`
        : '';
    line(words[panel.name] + atHeight, frame.y - 14, HEADING);
    drawPanel(picture, lettering, plot, panel, language);
    let right = x + width;
    for (const { name, values } of panel.series) {
      if (name === 'error' || values.every(Number.isNaN)) continue;
      right -= lettering.widthPx(words[name], SMALL);
      lettering.write(picture, words[name], right, frame.y - 14, SMALL);
      picture.fill(
        { x: right - 20, y: frame.y - 27, width: 13, height: 13 },
        SERIES_PAINTS[name].colour,
        SERIES_PAINTS[name].light,
      );
      right -= 48;
    }
  }
  return picture.toPng();
}

function drawPanel(
  picture: Picture,
  lettering: Lettering,
  { distancesKm, fromKm, toKm }: DistancePlot,
  { name, low, high, level, series }: PlotPanel,
  language: Language,
): void {
  const frame = FRAMES[name];
  const x = (km: number): number => Math.round(frame.x + (frame.width * (km - fromKm)) / (toKm - fromKm));
  const y = (db: number): number => Math.round(frame.y + (frame.height * (high - db)) / (high - low));
  for (const db of ticks(low, high, 9)) {
    picture.fill({ ...frame, y: y(db), height: 1 }, 'notJudged');
    lettering.write(picture, decimalText(db, 0, language), frame.x - 10, y(db) + 6, { ...SMALL, align: 'right' });
  }
  for (const km of ticks(fromKm, toKm, 14)) {
    picture.fill({ ...frame, x: x(km), width: 1 }, 'notJudged');
    lettering.write(picture, String(km), x(km), frame.y + frame.height + 24, { ...SMALL, align: 'centre' });
  }
  const sizePx = distancesKm.length < 2000 ? 5 : distancesKm.length < 30_000 ? 3 : 1;
  // Cell by cell, so that a dense series does not hide the other.
  distancesKm.forEach((km, i) => {
    for (const { name: shown, values } of series) {
      if (Number.isNaN(values[i])) continue;
      const dot = { x: x(km) - (sizePx >> 1), y: y(values[i]) - (sizePx >> 1), width: sizePx, height: sizePx };
      picture.fill(dot, SERIES_PAINTS[shown].colour, SERIES_PAINTS[shown].light);
    }
  });
  for (let from = 0; from < frame.width; from += 2 * DASH_PX) {
    picture.fill({ x: frame.x + from, y: y(level) - 1, width: DASH_PX, height: 2 }, 'notJudged', INK_LIGHT);
  }
  if (name === 'field') {
    lettering.write(picture, MEASUREMENT_WORDS.minimum[language], frame.x + 8, y(level) - 8, {
      sizePx: 17,
      halo: true,
    });
  }
  picture.outline(growBox(frame, 1));
}
