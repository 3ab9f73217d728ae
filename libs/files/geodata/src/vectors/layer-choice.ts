import { invalidInput } from '@doseg/fault';

/** A file that holds several layers is named with one of them: `areas.gpkg#border`. */
export function splitLayer(reference: string): { path: string; layer?: string } {
  const match = /^(.*\.(?:gpkg|zip))#([^/\\]+)$/i.exec(reference);
  return match ? { path: match[1], layer: match[2] } : { path: reference };
}

/** The place in `layers` of the one asked for, or of the only one. */
export function chooseLayer(layers: readonly string[], asked: string | undefined, path: string): number {
  const matches = layers.flatMap((layer, index) => (asked === undefined || layer === asked ? index : []));
  if (matches.length === 1) return matches[0];
  if (layers.length === 0) throw invalidInput(`${path}: it holds no layer of features.`);
  if (asked !== undefined && matches.length > 1) throw invalidInput(`${path}: several layers are named "${asked}".`);
  const cause = asked === undefined ? 'it holds several layers' : `it has no layer "${asked}", but has`;
  throw invalidInput(`${path}: ${cause}: ${layers.slice(0, 20).join(', ')}. Name one, as in ${path}#${layers[0]}.`);
}
