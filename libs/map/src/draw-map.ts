import { type Box, FRAME, MAP_SIZE_PX, growBox } from './layout';
import { Lettering } from './lettering';
import { drawMargins } from './margins';
import { paintGround } from './paint-ground';
import { paintRegion } from './paint-region';
import { PAPER_LIGHT, Picture } from './picture';
import { boxesAround, isFree, placeLabels } from './place-names';
import type { MapSheet } from './sheet';
import { strokePaths } from './strokes';
import { PENS, drawPlace, drawSite } from './symbols';

const PLACE_NAME = { sizePx: 17, halo: true };
const SITE_NAME = { sizePx: 20, bold: true, halo: true };
const NOTICE = { sizePx: 17, bold: true };

/** The map as a PNG file. */
export async function drawMap(sheet: MapSheet): Promise<Uint8Array> {
  const { view, ground, verdicts, change, lines, caption } = sheet;
  const lettering = await Lettering.load();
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
  return notices.map((text, i) => {
    const box = { x: FRAME.x + 8, y: FRAME.y + 8 + 32 * i, width: lettering.widthPx(text, NOTICE) + 20, height: 27 };
    picture.fill(box, 'notJudged', PAPER_LIGHT);
    picture.outline(box);
    lettering.write(picture, text, box.x + 10, box.y + 20, NOTICE);
    return growBox(box, 4);
  });
}

function drawNames(picture: Picture, lettering: Lettering, { site, places }: MapSheet, notices: readonly Box[]): void {
  const baseline = ({ y, height }: Box): number => y + 0.85 * height;
  const taken = [...notices, growBox({ x: site.x, y: site.y, width: 0, height: 0 }, 14)];

  const name = lettering.fitted(site.name, SITE_NAME, 320);
  const siteBoxes = boxesAround(site, lettering.widthPx(name, SITE_NAME), SITE_NAME.sizePx, 16);
  const siteBox = siteBoxes.find((box) => isFree(box, notices));
  if (siteBox) {
    lettering.write(picture, name, siteBox.x, baseline(siteBox), SITE_NAME);
    taken.push(growBox(siteBox, 6));
  }

  const widthOf = (text: string): number => lettering.widthPx(text, PLACE_NAME);
  for (const { place, box } of placeLabels(places, widthOf, PLACE_NAME.sizePx, taken)) {
    drawPlace(picture, place);
    lettering.write(picture, place.name, box.x, baseline(box), PLACE_NAME);
  }
  drawSite(picture, site);
}
