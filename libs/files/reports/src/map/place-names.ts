import { type Box, FRAME, contains, growBox, overlap } from './layout';
import type { Pixel } from './view';

export interface NamedPixel extends Pixel {
  readonly name: string;
  /** Follows the name, and stays whole where a long name is cut short. */
  readonly suffix?: string;
}

export interface Label {
  readonly place: NamedPixel;
  readonly box: Box;
}

const MOST_NAMES = 48;
/** Names are kept well apart, so that they do not bury the verdicts. */
const SPACE_PX = 26;

/** Where a name may stand, best first: right of its point, left, above, below. */
export function boxesAround({ x, y }: Pixel, width: number, height: number, gapPx: number): Box[] {
  return [
    { x: x + gapPx, y: y - height / 2, width, height },
    { x: x - gapPx - width, y: y - height / 2, width, height },
    { x: x - width / 2, y: y - gapPx - height, width, height },
    { x: x - width / 2, y: y + gapPx, width, height },
  ];
}

export function isFree(box: Box, taken: readonly Box[]): boolean {
  return contains(growBox(FRAME, -6), box) && !taken.some((other) => overlap(box, other));
}

/** Labels for as many places as fit, in the order given. None touches another, or a box that is already taken. */
export function placeLabels(
  places: readonly NamedPixel[],
  widthOf: (name: string) => number,
  heightPx: number,
  alreadyTaken: readonly Box[],
): Label[] {
  const taken = [...alreadyTaken];
  const labels: Label[] = [];
  for (const place of places) {
    const dot = growBox({ x: place.x, y: place.y, width: 0, height: 0 }, 4);
    if (!isFree(dot, taken)) continue;
    const box = boxesAround(place, widthOf(place.name), heightPx, 7).find((option) => isFree(option, taken));
    if (!box) continue;
    taken.push(growBox(box, SPACE_PX), growBox(dot, SPACE_PX));
    if (labels.push({ place, box }) === MOST_NAMES) break;
  }
  return labels;
}
