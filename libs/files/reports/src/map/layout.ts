/** A rectangle of pixels. */
export interface Box {
  readonly x: number;
  readonly y: number;
  readonly width: number;
  readonly height: number;
}

/** About 210 dots an inch across the text of an A4 page. */
export const MAP_SIZE_PX = { width: 1400, height: 1270 } as const;

/** Where the ground is drawn. It has Slovenia's proportions. */
export const FRAME: Box = { x: 64, y: 116, width: 1300, height: 900 };

/** A strip along the top of the frame, for notices. No covered cell lies in it. */
export const NOTICE_STRIP_PX = 34;

export function overlap(a: Box, b: Box): boolean {
  return a.x < b.x + b.width && b.x < a.x + a.width && a.y < b.y + b.height && b.y < a.y + a.height;
}

export function contains(outer: Box, { x, y, width, height }: Box): boolean {
  return x >= outer.x && y >= outer.y && x + width <= outer.x + outer.width && y + height <= outer.y + outer.height;
}

export function growBox({ x, y, width, height }: Box, byPx: number): Box {
  return { x: x - byPx, y: y - byPx, width: width + 2 * byPx, height: height + 2 * byPx };
}
