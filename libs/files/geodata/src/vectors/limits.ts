import { invalidInput } from '@doseg/fault';
import type { JsonLimits } from '@doseg/text';

/** Of one file, and of all that is unpacked from a zip. */
export const MAX_VECTOR_BYTES = 256 << 20;
export const MAX_FEATURES = 2_000_000;
export const MAX_VERTICES = 20_000_000;
/** Room for that many points, each a list of up to three numbers, and for what a feature has around them. */
export const GEOJSON_LIMITS: JsonLimits = {
  maxContainers: MAX_VERTICES + 5 * MAX_FEATURES,
  maxItems: MAX_VERTICES,
  maxValues: 5 * MAX_VERTICES,
};
/** Of lines that are joined into rings. turf takes over 1 kB for each. */
export const MAX_BORDER_POINTS = 500_000;
/** Of geometry collections within each other. */
const MAX_NESTING = 8;

export function checkFeatureCount(count: number, fileName: string): void {
  if (count > MAX_FEATURES) throw invalidInput(`${fileName}: it has more than the limit of 2 million features.`);
}

export function checkNesting(depth: number, place: string): void {
  if (depth > MAX_NESTING) throw invalidInput(`${place}: its geometry is nested more than ${MAX_NESTING} deep.`);
}
