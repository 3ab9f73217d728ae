import type { Box } from './layout';
import type { Mask } from './picture';

/** Scan lines in a row of pixels. Along each, cover is exact. */
const SCANS = 8;

/** The inside of closed paths (x and y in pixels, in turn), by the non-zero winding rule. */
export function fillMask(paths: readonly (readonly number[])[]): Mask {
  const box = boundsOf(paths);
  const { x, y, width, height } = box;

  // Each crossing of an edge changes the winding from there rightwards; a running sum then gives the cover.
  const changes = new Float32Array(width * height);
  const addEdge = (x0: number, y0: number, x1: number, y1: number): void => {
    const share = Math.sign(y1 - y0) / SCANS;
    const end = Math.max(y0, y1) * SCANS - 0.5;
    for (let scan = Math.ceil(Math.min(y0, y1) * SCANS - 0.5); scan < end; scan++) {
      const crossing = Math.max(0, x0 + ((x1 - x0) * ((scan + 0.5) / SCANS - y0)) / (y1 - y0));
      const column = Math.floor(crossing);
      const at = Math.floor(scan / SCANS) * width + column;
      changes[at] += share * (column + 1 - crossing);
      changes[at + 1] += share * (crossing - column);
    }
  };
  for (const path of paths) {
    for (let i = 0, last = path.length - 2; i < path.length; last = i, i += 2) {
      addEdge(path[last] - x, path[last + 1] - y, path[i] - x, path[i + 1] - y);
    }
  }
  const cover = new Uint8Array(changes.length);
  for (let at = 0, winding = 0; at < cover.length; at++) {
    winding += changes[at];
    cover[at] = Math.min(255, Math.abs(winding) * 255 + 0.5);
  }
  return { ...box, cover };
}

/** With a spare column on the right, where the last crossing of each row ends. */
function boundsOf(paths: readonly (readonly number[])[]): Box {
  const values = paths.flat();
  if (values.length === 0) return { x: 0, y: 0, width: 0, height: 0 };
  const [xs, ys] = [0, 1].map((axis) => values.filter((_, i) => i % 2 === axis));
  const [x, y] = [Math.floor(Math.min(...xs)), Math.floor(Math.min(...ys))];
  return { x, y, width: Math.floor(Math.max(...xs)) + 2 - x, height: Math.ceil(Math.max(...ys)) - y };
}

const HALO_PX = 2;

/** The mask spread a little, to be stamped in paper under it. */
export function haloMask(mask: Mask): Mask {
  const [width, height] = [mask.width + 2 * HALO_PX, mask.height + 2 * HALO_PX];
  const cover = new Uint8Array(width * height);
  for (let down = 0; down <= 2 * HALO_PX; down++) {
    for (let across = 0; across <= 2 * HALO_PX; across++) {
      const strength = Math.min(0.9, HALO_PX + 0.9 - Math.hypot(down - HALO_PX, across - HALO_PX));
      for (let row = 0; row < mask.height; row++) {
        for (let column = 0; column < mask.width; column++) {
          const at = (row + down) * width + column + across;
          cover[at] = Math.max(cover[at], mask.cover[row * mask.width + column] * strength);
        }
      }
    }
  }
  return { x: mask.x - HALO_PX, y: mask.y - HALO_PX, width, height, cover };
}

export function discMask(radiusPx: number): Mask {
  const angles = Array.from({ length: 24 }, (_, i) => (i * Math.PI) / 12);
  return fillMask([angles.flatMap((angle) => [radiusPx * Math.cos(angle), radiusPx * Math.sin(angle)])]);
}
