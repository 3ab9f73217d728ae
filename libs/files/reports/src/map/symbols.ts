import type { LineKind } from './caption';
import { discMask, fillMask, haloMask } from './masks';
import { INK_LIGHT, type Mask, PAPER_LIGHT, type Picture } from './picture';
import type { Pen } from './strokes';
import type { Pixel } from './view';

export const PENS: Record<LineKind, Pen> = {
  municipality: { widthPx: 1, opacity: 0.34 },
  border: { widthPx: 2.4, opacity: 0.75 },
  contour: { widthPx: 1, opacity: 0.8 },
};

function symbol(mask: Mask): (picture: Picture, at: Pixel) => void {
  const halo = haloMask(mask);
  return (picture, { x, y }) => {
    picture.stamp(halo, Math.round(x), Math.round(y), PAPER_LIGHT);
    picture.stamp(mask, Math.round(x), Math.round(y), INK_LIGHT);
  };
}

export const drawSite = symbol(fillMask([[0, -13, 11, 7, -11, 7]]));
export const drawInterferer = symbol(
  fillMask([
    [0, -11, 9.5, 6, -9.5, 6],
    [0, -5.5, -5, 3.5, 5, 3.5],
  ]),
);
export const drawPlace = symbol(discMask(3));
