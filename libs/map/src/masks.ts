import type { Mask } from './picture';

/** x and y in pixels, in turn. */
export type Path = ArrayLike<number>;

/** Scan lines in a row of pixels. Along each, cover is exact. */
const SCANS = 8;

/** The inside of closed paths, by the non-zero winding rule. */
export function fillMask(paths: readonly Path[]): Mask {
  const edges = paths.flatMap((path) =>
    Array.from({ length: path.length / 2 }, (_, i) => {
      const next = (2 * i + 2) % path.length;
      return { x0: path[2 * i], y0: path[2 * i + 1], x1: path[next], y1: path[next + 1] };
    }),
  );
  if (edges.length === 0) return { x: 0, y: 0, width: 0, height: 0, cover: new Uint8Array() };
  const [xs, ys] = [edges.map(({ x0 }) => x0), edges.map(({ y0 }) => y0)];
  const [x, y] = [Math.floor(Math.min(...xs)), Math.floor(Math.min(...ys))];
  const [width, height] = [Math.floor(Math.max(...xs)) + 2 - x, Math.ceil(Math.max(...ys)) - y];

  // Each crossing of an edge changes the winding from there rightwards; a running sum then gives the cover.
  const changes = new Float32Array(width * height);
  for (const { x0, y0, x1, y1 } of edges) {
    const share = Math.sign(y1 - y0) / SCANS;
    const end = (Math.max(y0, y1) - y) * SCANS - 0.5;
    for (let scan = Math.ceil((Math.min(y0, y1) - y) * SCANS - 0.5); scan < end; scan++) {
      const crossing = Math.max(0, x0 - x + ((x1 - x0) * (y + (scan + 0.5) / SCANS - y0)) / (y1 - y0));
      const column = Math.floor(crossing);
      const at = Math.floor(scan / SCANS) * width + column;
      changes[at] += share * (column + 1 - crossing);
      changes[at + 1] += share * (crossing - column);
    }
  }
  const cover = new Uint8Array(changes.length);
  for (let at = 0, winding = 0; at < cover.length; at++) {
    winding += changes[at];
    cover[at] = Math.min(255, Math.abs(winding) * 255 + 0.5);
  }
  return { x, y, width, height, cover };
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
