// Natural Earth's maps at 1:10 million, from the TopoJSON files of world-atlas.
import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';

/** A polygon or a multipolygon. Its rings are lists of arcs, and ~i is arc i backwards. */
export interface AtlasShape {
  readonly arcs: number[][] | number[][][];
  /** A country's number in ISO 3166-1. */
  readonly id?: string;
  readonly properties?: { readonly name: string };
}

/** The points of all the arcs, one after another. Arc i has those from `arcStarts[i]` up to `arcStarts[i + 1]`. */
interface Arcs {
  readonly longitudes: Float64Array;
  readonly latitudes: Float64Array;
  readonly arcStarts: readonly number[];
}

type Layer = 'land' | 'countries';

/** The file, but for its arcs. */
interface Topology {
  readonly objects: Record<Layer, { readonly geometries: AtlasShape[] }>;
  readonly transform: { readonly scale: [number, number]; readonly translate: [number, number] };
}

const [OPEN, CLOSE, COMMA, MINUS, ZERO] = Buffer.from('[],-0');
const SHORTEST_POINT = '[0,0],'.length;

/**
 * The arcs are scanned as bytes: JSON.parse takes several times as long over their 400,000 pairs. Tests hold the
 * result to topojson-client.
 */
export function readAtlas(layer: Layer): Arcs & { readonly shapes: readonly AtlasShape[] } {
  const bytes = readFileSync(createRequire(import.meta.url).resolve(`world-atlas/${layer}-10m.json`));
  const start = bytes.indexOf('"arcs":', bytes.indexOf('}]}}')) + '"arcs":'.length;
  const end = bytes.lastIndexOf(',"bbox"');
  const topology = JSON.parse(`${bytes.toString('utf8', 0, start)}[]${bytes.toString('utf8', end)}`) as Topology;
  return { ...scanArcs(bytes.subarray(start, end), topology), shapes: topology.objects[layer].geometries };
}

/** The indices of a shape's arcs, whichever way it goes along them. */
export function arcsOf({ arcs }: AtlasShape): number[] {
  return arcs.flat(2).map((i) => (i < 0 ? ~i : i));
}

function scanArcs(text: Uint8Array, { transform: { scale, translate } }: Topology): Arcs {
  const capacity = Math.ceil(text.length / SHORTEST_POINT);
  const longitudes = new Float64Array(capacity);
  const latitudes = new Float64Array(capacity);
  const arcStarts: number[] = [];
  let at = 0;
  const readInteger = (): number => {
    const sign = text[at] === MINUS ? (at++, -1) : 1;
    let value = 0;
    for (let byte = text[at++]; byte !== COMMA && byte !== CLOSE; byte = text[at++]) value = 10 * value + byte - ZERO;
    return sign * value;
  };
  let [points, x, y] = [0, 0, 0];
  while (at < text.length) {
    if (text[at++] !== OPEN || text[at] === OPEN) continue;
    // An arc's first point is absolute, and each other is a step from the one before.
    const startsArc = text[at - 2] === OPEN;
    if (startsArc) arcStarts.push(points);
    x = (startsArc ? 0 : x) + readInteger();
    y = (startsArc ? 0 : y) + readInteger();
    longitudes[points] = x * scale[0] + translate[0];
    latitudes[points] = y * scale[1] + translate[1];
    points++;
  }
  arcStarts.push(points);
  return { longitudes: longitudes.subarray(0, points), latitudes: latitudes.subarray(0, points), arcStarts };
}
