import type { FeatureToAdopt } from '@doseg/evaluation';
import { toFault } from '@doseg/fault';
import type { Reading } from '../reading';
import { type StoredLayer, emptyShape, featurePlace } from '../vectors/feature';
import type { Placer } from '../vectors/placement';
import { textOf } from './choose-field';
import { closeLines } from './close-lines';
import { withHoles } from './outlines';

export interface AreaFile extends Pick<Reading, 'onNote'> {
  readonly layer: StoredLayer;
  readonly name: string;
  readonly decisionField?: string;
  readonly placer: Placer;
}

/** The polygons and outlines of one station's features, in D96/TM. Those that cannot be read are left out, with a fault each. */
export async function stationShapes(
  { layer, name, decisionField, placer, onNote }: AreaFile,
  stationId: string,
  indices: readonly number[],
): Promise<{ features: FeatureToAdopt[]; faults: string[] }> {
  const faults: string[] = [];
  const listFault = (error: unknown): [] => {
    const { code, message } = toFault(error);
    // A limit of the whole file ends the reading.
    if (code !== 'invalid-input' || message.startsWith(`${name}: `)) throw error;
    faults.push(message);
    return [];
  };
  const featureOf = (index: number, areas: Float64Array[][]): FeatureToAdopt | [] => {
    if (areas.length === 0) return [];
    const [place, { properties }] = [featurePlace(name, index), layer.features[index]];
    try {
      const polygons = placer({ properties, shape: { ...emptyShape(), areas } }, index).areas;
      const decisionNumber = decisionField ? textOf(properties, decisionField) : '';
      if (polygons.length > 0) return { stationId, place, polygons, decisionNumber };
      faults.push(`${place}: its polygon is empty, or on another continent.`);
      return [];
    } catch (error) {
      return listFault(error);
    }
  };

  const polygons = indices.flatMap((index) => featureOf(index, layer.features[index].shape.areas));
  const rings = await closeLines(layer, indices, name).catch(listFault);
  const outlines = [...rings].flatMap(([index, own]) => (own.length > 0 ? featureOf(index, [own]) : []));
  if (polygons.length + outlines.length + faults.length === 0)
    faults.push(`${featurePlace(name, indices[0])}: its polygon is empty, or on another continent.`);
  if (polygons.length > 0 && outlines.length > 0) {
    onNote?.(
      `${outlines[0].place}: ${stationId} has both polygons and lines. They were joined, and no line is a hole in a polygon.`,
    );
  }
  return { features: [...polygons, ...withHoles(outlines, onNote)], faults };
}
