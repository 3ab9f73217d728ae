import { type Comparison, errorDb, sightOf } from '@doseg/act';
import { CELL_M } from '@doseg/grid';
import { ERROR_CLASS_NAMES, type Language, MEASUREMENT_WORDS } from '@doseg/language';
import { ERROR_PAINTS, errorClass } from '@doseg/map-style';
import { drawFrame } from '../map/draw-map';
import { type Box, FRAME, growBox } from '../map/layout';
import { Lettering } from '../map/lettering';
import { drawMargins } from '../map/margins';
import { INK_LIGHT, type Picture } from '../map/picture';
import type { MapSheet } from '../map/sheet';
import { type View, toPixel } from '../map/view';

export interface ErrorMapSheet {
  readonly result: Comparison;
  readonly sheet: MapSheet;
  readonly language: Language;
}

const LEGEND = { top: FRAME.y + FRAME.height + 52, rowPx: 30, columnPx: 330, text: { sizePx: 17 } };

/** Each measured cell in the colour of its error, as a PNG file. */
export function drawErrorMap({ result, sheet, language }: ErrorMapSheet): Uint8Array {
  const { count, lossInLineOfSight } = result.summary;
  // A few cells are enlarged so that they can be seen, and many are not, so that they do not hide each other.
  const sizePx = Math.max(Math.ceil(CELL_M / sheet.view.metresPerPx), count < 5000 ? 7 : count < 50_000 ? 4 : 1);
  const isRimmed = sizePx >= 4 && lossInLineOfSight.count > 0;
  const lettering = new Lettering();
  const picture = drawFrame(sheet, lettering, LEGEND.text.sizePx, (ground) =>
    paintCells(ground, sheet.view, result, sizePx, isRimmed),
  );
  drawMargins(picture, lettering, sheet.view, sheet.caption);
  drawLegend(picture, lettering, language, isRimmed);
  return picture.toPng();
}

function paintCells(
  picture: Picture,
  view: View,
  { cells, summary }: Comparison,
  sizePx: number,
  isRimmed: boolean,
): void {
  const boxOf = (i: number): Box => {
    const { x, y } = toPixel(view, { eastingM: cells.eastingsM[i], northingM: cells.northingsM[i] });
    return { x: Math.round(x - sizePx / 2), y: Math.round(y - sizePx / 2), width: sizePx, height: sizePx };
  };
  for (let i = 0; isRimmed && i < summary.count; i++) {
    const { lossInLineOfSight } = sightOf(cells.linesOfSight[i], cells.clearanceLossesDb[i]);
    if (lossInLineOfSight) picture.fill(growBox(boxOf(i), 2), 'notJudged', INK_LIGHT);
  }
  for (let i = 0; i < summary.count; i++) {
    const { colour, light } = ERROR_PAINTS[errorClass(errorDb(cells, i))];
    picture.fill(boxOf(i), colour, light);
  }
}

/** Too low on the left and too high on the right, each with the worst on top. */
const LEGEND_PLACES = [
  [0, 0],
  [0, 1],
  [0, 2],
  [1, 1],
  [1, 0],
];

function drawLegend(picture: Picture, lettering: Lettering, language: Language, isRimmed: boolean): void {
  const entry = ([column, row]: number[], label: string): Box => {
    const box = { x: FRAME.x + column * LEGEND.columnPx, y: LEGEND.top + row * LEGEND.rowPx, width: 22, height: 22 };
    lettering.write(picture, label, box.x + 32, box.y + 17, LEGEND.text);
    return box;
  };
  ERROR_PAINTS.forEach(({ colour, light }, i) =>
    picture.fill(entry(LEGEND_PLACES[i], ERROR_CLASS_NAMES[i][language]), colour, light),
  );
  if (isRimmed) picture.outline(entry([0, 3], MEASUREMENT_WORDS.inSight[language]), 3);
}
