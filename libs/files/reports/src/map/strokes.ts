import type { Box } from './layout';
import { INK_LIGHT, type Picture } from './picture';

/** x and y in pixels, in turn. */
type Path = ArrayLike<number>;

export interface Pen {
  readonly widthPx: number;
  /** 1 is full ink. */
  readonly opacity: number;
}

/** Segments are drawn in pieces of this length, so that few of the pixels tried are far from the line. */
const PIECE_PX = 6;

/** The ink of one stroke, by pixel. */
interface Ink {
  readonly cover: Uint8Array;
  readonly touched: number[];
}

/** All zero between strokes. A map has many, and each would otherwise leave a picture's worth of garbage. */
let blank = new Uint8Array();

/** Draws lines in ink, within a box. Where they meet or repeat each other, they are no darker. */
export function strokePaths(picture: Picture, paths: readonly Path[], { widthPx, opacity }: Pen, clip: Box): void {
  if (blank.length < picture.bytes.length) blank = new Uint8Array(picture.bytes.length);
  const ink: Ink = { cover: blank, touched: [] };
  const reach = widthPx / 2 + 0.5;
  for (const path of paths) {
    for (let i = 0; i + 3 < path.length; i += 2) {
      const dx = path[i + 2] - path[i];
      const dy = path[i + 3] - path[i + 1];
      const pieces = Math.ceil(Math.max(Math.abs(dx), Math.abs(dy)) / PIECE_PX);
      for (let piece = 0; piece < pieces; piece++) {
        const x0 = path[i] + (dx * piece) / pieces;
        const y0 = path[i + 1] + (dy * piece) / pieces;
        strokePiece(picture, ink, { x0, y0, dx: dx / pieces, dy: dy / pieces, reach }, clip);
      }
    }
  }
  for (const at of ink.touched) {
    picture.blend(at, INK_LIGHT, ink.cover[at] * opacity);
    ink.cover[at] = 0;
  }
}

type Piece = Record<'x0' | 'y0' | 'dx' | 'dy' | 'reach', number>;

function strokePiece(picture: Picture, { cover, touched }: Ink, { x0, y0, dx, dy, reach }: Piece, clip: Box): void {
  const left = Math.max(clip.x, Math.round(Math.min(x0, x0 + dx) - reach));
  const right = Math.min(clip.x + clip.width, Math.round(Math.max(x0, x0 + dx) + reach));
  const bottom = Math.min(clip.y + clip.height, Math.round(Math.max(y0, y0 + dy) + reach));
  const perLength = 1 / (dx * dx + dy * dy);
  for (let y = Math.max(clip.y, Math.round(Math.min(y0, y0 + dy) - reach)); y < bottom; y++) {
    for (let x = left; x < right; x++) {
      const fromX = x + 0.5 - x0;
      const fromY = y + 0.5 - y0;
      const along = Math.max(0, Math.min(1, (fromX * dx + fromY * dy) * perLength));
      const offX = fromX - along * dx;
      const offY = fromY - along * dy;
      const inside = reach - Math.sqrt(offX * offX + offY * offY);
      const value = Math.floor(Math.min(1, inside) * 255);
      const at = picture.offset(x, y);
      if (value <= cover[at]) continue;
      if (cover[at] === 0) touched.push(at);
      cover[at] = value;
    }
  }
}
