import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';

/** Natural Earth's land at 1:10 million, in which lakes are land. It is part of every dataset's id. */
export const COASTLINE_VERSION = 'world-atlas 2.0.2 land-10m';

/** The shores of the world, as the points of their lines one after another. Edge i joins point i to point i + 1. */
export interface Shores {
  readonly longitudes: Float64Array;
  readonly latitudes: Float64Array;
  readonly edges: Int32Array;
}

/** The atlas's TopoJSON, but for its arcs. */
interface Atlas {
  readonly objects: { readonly land: { readonly geometries: { readonly arcs: number[][][] }[] } };
  readonly transform: { readonly scale: [number, number]; readonly translate: [number, number] };
}

const [OPEN, CLOSE, COMMA, MINUS, ZERO] = Buffer.from('[],-0');
const SHORTEST_POINT = '[0,0],'.length;

/**
 * Every arc that the land uses is a shore, so its polygons need not be put together. The arcs are scanned as bytes:
 * JSON.parse takes several times as long over their 400,000 pairs. A test holds the result to topojson-client.
 */
export function readShores(): Shores {
  const bytes = readFileSync(createRequire(import.meta.url).resolve('world-atlas/land-10m.json'));
  const start = bytes.indexOf('"arcs":', bytes.indexOf('}]}}')) + '"arcs":'.length;
  const end = bytes.lastIndexOf(',"bbox"');
  const atlas = JSON.parse(`${bytes.toString('utf8', 0, start)}[]${bytes.toString('utf8', end)}`) as Atlas;
  return scanArcs(bytes.subarray(start, end), atlas);
}

function scanArcs(text: Uint8Array, { objects, transform: { scale, translate } }: Atlas): Shores {
  const shoreArcs = new Set(objects.land.geometries.flatMap(({ arcs }) => arcs.flat(2).map((i) => (i < 0 ? ~i : i))));
  const capacity = Math.ceil(text.length / SHORTEST_POINT);
  const longitudes = new Float64Array(capacity);
  const latitudes = new Float64Array(capacity);
  const edges = new Int32Array(capacity);
  let at = 0;
  const readInteger = (): number => {
    const sign = text[at] === MINUS ? (at++, -1) : 1;
    let value = 0;
    for (let byte = text[at++]; byte !== COMMA && byte !== CLOSE; byte = text[at++]) value = 10 * value + byte - ZERO;
    return sign * value;
  };
  let [points, edgeCount, arcCount, x, y, isShore] = [0, 0, 0, 0, 0, false];
  while (at < text.length) {
    if (text[at++] !== OPEN || text[at] === OPEN) continue;
    // An arc's first point is absolute, and each other is a step from the one before.
    const startsArc = text[at - 2] === OPEN;
    if (startsArc) isShore = shoreArcs.has(arcCount++);
    x = (startsArc ? 0 : x) + readInteger();
    y = (startsArc ? 0 : y) + readInteger();
    longitudes[points] = x * scale[0] + translate[0];
    latitudes[points] = y * scale[1] + translate[1];
    // A step from 180° W to 180° E goes nowhere.
    const isEdge = isShore && !startsArc && Math.abs(longitudes[points] - longitudes[points - 1]) < 180;
    if (isEdge) edges[edgeCount++] = points - 1;
    points++;
  }
  return { longitudes, latitudes, edges: edges.subarray(0, edgeCount) };
}
