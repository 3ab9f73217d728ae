import { type Box, FRAME, MAP_SIZE_PX, NOTICE_STRIP_PX, growBox } from './layout';
import { Lettering, type TextStyle } from './lettering';
import { drawMargins, drawTicks } from './margins';
import { paintCounts } from './paint-counts';
import { paintGround } from './paint-ground';
import { paintRegion } from './paint-region';
import { PAPER_LIGHT, Picture } from './picture';
import { boxesAround, isFree, placeLabels } from './place-names';
import type { MapSheet } from './sheet';
import { strokePaths } from './strokes';
import { PENS, drawInterferer, drawPlace, drawSite } from './symbols';

const PLACE_NAME_PX = 17;
const SITE_NAME = { sizePx: 20, bold: true, halo: true };
const NOTICE = { sizePx: 17, bold: true };

let sharedLettering: Lettering | undefined;

/** The map as a PNG file. */
export function drawMap(sheet: MapSheet): Uint8Array {
  const lettering = (sharedLettering ??= new Lettering());
  const picture = drawFrame(sheet, lettering, PLACE_NAME_PX);
  drawMargins(picture, lettering, sheet.view, sheet.caption);
  return picture.toPng();
}

/** All that is within the frame, and the grid's ticks around it. `paintMore` paints under the lines and names. */
export function drawFrame(
  sheet: MapSheet,
  lettering: Lettering,
  namePx: number,
  paintMore?: (picture: Picture) => void,
): Picture {
  const { view, ground, verdicts, covered, regions, lines, caption } = sheet;
  const picture = new Picture(MAP_SIZE_PX.width, MAP_SIZE_PX.height);
  paintGround(picture, view, ground, verdicts, covered);
  if (sheet.counts) paintCounts(picture, view, sheet.counts);
  for (const { rings, colour } of regions) paintRegion(picture, view, rings, colour);
  paintMore?.(picture);
  for (const { kind, paths } of lines) strokePaths(picture, paths, PENS[kind], FRAME);
  drawNames(picture, lettering, sheet, namePx, drawNotices(picture, lettering, caption.notices));
  picture.outline(growBox(FRAME, 2), 2);
  drawTicks(picture, lettering, view);
  return picture;
}

function drawNotices(picture: Picture, lettering: Lettering, notices: readonly string[]): Box[] {
  let [x, y] = [FRAME.x + 7, FRAME.y + 7];
  return notices.map((text) => {
    const width = lettering.widthPx(text, NOTICE) + 20;
    if (x + width > FRAME.x + FRAME.width) [x, y] = [FRAME.x + 7, y + NOTICE_STRIP_PX];
    const box = { x, y, width, height: NOTICE_STRIP_PX - 7 };
    x += box.width + 7;
    picture.fill(box, 'notJudged', PAPER_LIGHT);
    picture.outline(box);
    lettering.write(picture, text, box.x + 10, box.y + 20, NOTICE);
    return growBox(box, 4);
  });
}

function drawNames(
  picture: Picture,
  lettering: Lettering,
  sheet: MapSheet,
  sizePx: number,
  notices: readonly Box[],
): void {
  const { sites, interferers, places } = sheet;
  const placeName = { sizePx, halo: true };
  const write = (text: string, { x, y, height }: Box, style: TextStyle): void =>
    lettering.write(picture, text, x, y + 0.85 * height, style);
  const taken = [
    ...notices,
    ...[...sites, ...interferers].map(({ x, y }) => growBox({ x, y, width: 0, height: 0 }, 13)),
  ];

  for (const station of [...sites, ...interferers]) {
    const style = sites.includes(station) ? SITE_NAME : { ...placeName, bold: true };
    const name = lettering.fitted(station.name, style, 320) + (station.suffix ?? '');
    const box = boxesAround(station, lettering.widthPx(name, style), style.sizePx, 15).find((option) =>
      isFree(option, taken),
    );
    if (!box) continue;
    write(name, box, style);
    taken.push(growBox(box, 4));
  }

  const widthOf = (text: string): number => lettering.widthPx(text, placeName);
  for (const { place, box } of placeLabels(places, widthOf, sizePx, taken)) {
    drawPlace(picture, place);
    write(place.name, box, placeName);
  }
  for (const interferer of interferers) drawInterferer(picture, interferer);
  for (const site of sites) drawSite(picture, site);
}
