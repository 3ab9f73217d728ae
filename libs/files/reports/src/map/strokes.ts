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

/** Draws lines in ink, within a box. Where they meet or repeat each other, they are no darker. */
export function strokePaths(picture: Picture, paths: readonly Path[], { widthPx, opacity }: Pen, clip: Box): void {
  if (paths.length === 0) return;
  const cover = new Uint8Array(picture.bytes.length);
  const touched: number[] = [];
  const reach = widthPx / 2 + 0.5;

  const strokePiece = (x0: number, y0: number, dx: number, dy: number): void => {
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
  };

  for (const path of paths) {
    for (let i = 0; i + 3 < path.length; i += 2) {
      const dx = path[i + 2] - path[i];
      const dy = path[i + 3] - path[i + 1];
      const pieces = Math.ceil(Math.max(Math.abs(dx), Math.abs(dy)) / PIECE_PX);
      for (let piece = 0; piece < pieces; piece++) {
        strokePiece(path[i] + (dx * piece) / pieces, path[i + 1] + (dy * piece) / pieces, dx / pieces, dy / pieces);
      }
    }
  }
  for (const at of touched) picture.blend(at, INK_LIGHT, cover[at] * opacity);
}
