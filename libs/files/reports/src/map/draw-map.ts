import { type Box, FRAME, MAP_SIZE_PX, NOTICE_STRIP_PX, growBox } from './layout';
import { Lettering, type TextStyle } from './lettering';
import { drawMargins } from './margins';
import { paintGround } from './paint-ground';
import { paintRegion } from './paint-region';
import { PAPER_LIGHT, Picture } from './picture';
import { boxesAround, isFree, placeLabels } from './place-names';
import type { MapSheet } from './sheet';
import { strokePaths } from './strokes';
import { PENS, drawInterferer, drawPlace, drawSite } from './symbols';

const PLACE_NAME = { sizePx: 17, halo: true };
const SITE_NAME = { sizePx: 20, bold: true, halo: true };
const INTERFERER_NAME = { sizePx: 17, bold: true, halo: true };
const NOTICE = { sizePx: 17, bold: true };

let sharedLettering: Lettering | undefined;

/** The map as a PNG file. */
export function drawMap(sheet: MapSheet): Uint8Array {
  const { view, ground, verdicts, change, lines, caption } = sheet;
  const lettering = (sharedLettering ??= new Lettering());
  const picture = new Picture(MAP_SIZE_PX.width, MAP_SIZE_PX.height);

  paintGround(picture, view, ground, verdicts, change ? 'kept' : 'covered');
  if (change) {
    paintRegion(picture, view, change.lost, 'lost');
    paintRegion(picture, view, change.gained, 'gained');
  }
  for (const { kind, paths } of lines) strokePaths(picture, paths, PENS[kind], FRAME);
  drawNames(picture, lettering, sheet, drawNotices(picture, lettering, caption.notices));
  drawMargins(picture, lettering, view, caption);
  return picture.toPng();
}

function drawNotices(picture: Picture, lettering: Lettering, notices: readonly string[]): Box[] {
  let x = FRAME.x + 7;
  return notices.map((text) => {
    const box = { x, y: FRAME.y + 7, width: lettering.widthPx(text, NOTICE) + 20, height: NOTICE_STRIP_PX - 7 };
    x += box.width + 7;
    picture.fill(box, 'notJudged', PAPER_LIGHT);
    picture.outline(box);
    lettering.write(picture, text, box.x + 10, box.y + 20, NOTICE);
    return growBox(box, 4);
  });
}

function drawNames(picture: Picture, lettering: Lettering, sheet: MapSheet, notices: readonly Box[]): void {
  const { site, interferers, places } = sheet;
  const write = (text: string, { x, y, height }: Box, style: TextStyle): void =>
    lettering.write(picture, text, x, y + 0.85 * height, style);
  const taken = [...notices, ...[site, ...interferers].map(({ x, y }) => growBox({ x, y, width: 0, height: 0 }, 13))];

  for (const station of [site, ...interferers]) {
    const style = station === site ? SITE_NAME : INTERFERER_NAME;
    const name = lettering.fitted(station.name, style, 320) + (station.suffix ?? '');
    const box = boxesAround(station, lettering.widthPx(name, style), style.sizePx, 15).find((option) =>
      isFree(option, taken),
    );
    if (!box) continue;
    write(name, box, style);
    taken.push(growBox(box, 4));
  }

  const widthOf = (text: string): number => lettering.widthPx(text, PLACE_NAME);
  for (const { place, box } of placeLabels(places, widthOf, PLACE_NAME.sizePx, taken)) {
    drawPlace(picture, place);
    write(place.name, box, PLACE_NAME);
  }
  for (const interferer of interferers) drawInterferer(picture, interferer);
  drawSite(picture, site);
}
