import { basename } from 'node:path';
import type { AreasToAdopt, FeatureToAdopt } from '@doseg/evaluation';
import { Fault, invalidInput, toFault } from '@doseg/fault';
import { systemAtNorthing } from '@doseg/grid';
import { quoted, someOf } from '@doseg/text';
import type { Reading } from '../reading';
import { type StoredLayer, featurePlace } from '../vectors/feature';
import { placeOnGrid, systemOf } from '../vectors/placement';
import { readLayer } from '../vectors/read-features';
import { fieldsOf, findIdField, namedField, textOf } from './choose-field';
import { closeLines } from './close-lines';
import { findCrossings } from './crossings';

const FEATURES_NAMED = 10;

export interface AreaReading extends Pick<Reading, 'overrideEpsg' | 'onNote' | 'inMemory'> {
  /** Those of the register, by which the field of ids is found. */
  readonly stationIds: readonly string[];
  readonly idField?: string;
  /** Without it, the decision numbers are those of the register. */
  readonly decisionField?: string;
  /** What the user calls the file, where that is not its path, as for an upload. */
  readonly name?: string;
  /** Hears the file's fields, before one of them is chosen. */
  readonly onFields?: (fields: string[]) => void;
}

/** A file of stations' areas, ready for `adoptAreas`. It throws only what is wrong with the file as a whole. */
export async function readAreas(reference: string, reading: AreaReading): Promise<AreasToAdopt & { idField: string }> {
  const { name = reference, onNote } = reading;
  const layer = await readNamedLayer(reference, name, reading);
  const shaped = shapedFeatures(layer, name, onNote);
  const attributes = shaped.map((index) => layer.features[index].properties);
  reading.onFields?.(fieldsOf(attributes));
  const idField =
    reading.idField === undefined
      ? findIdField(attributes, reading.stationIds, name)
      : namedField(attributes, reading.idField, name);
  const decisionField = reading.decisionField && namedField(attributes, reading.decisionField, name);

  const faults: string[] = [];
  const stations = new Map<string, number[]>();
  for (const index of shaped) {
    const id = textOf(layer.features[index].properties, idField);
    if (id === '') faults.push(`${featurePlace(name, index)}: it names no station in the field ${quoted(idField)}.`);
    else
      stations
        .set(id, stations.get(id) ?? [])
        .get(id)
        ?.push(index);
  }

  const drawnAsLines = new Set(shaped.filter((index) => layer.features[index].shape.areas.length === 0));
  for (const indices of stations.values()) {
    const lines = indices.filter((index) => drawnAsLines.has(index));
    try {
      for (const [index, rings] of await closeLines(layer, lines, name)) layer.features[index].shape.areas.push(rings);
    } catch (error) {
      if (toFault(error).code !== 'invalid-input') throw error;
      faults.push(toFault(error).message);
    }
  }
  if (drawnAsLines.size > 0)
    onNote?.(`${name}: its lines were read as the outlines of areas. One within another of its station is a hole.`);

  const placed = await placeOnGrid(layer, name);
  const features = [...stations].flatMap(([stationId, indices]) => {
    const featureOf = (index: number): FeatureToAdopt => {
      const { place, properties, areas } = placed[index];
      return {
        stationId,
        place,
        polygons: areas,
        decisionNumber: decisionField ? textOf(properties, decisionField) : '',
      };
    };
    const [lines, polygons] = [true, false].map((kind) => indices.filter((index) => drawnAsLines.has(index) === kind));
    const lost = polygons.filter((index) => placed[index].areas.length === 0);
    for (const index of lost) faults.push(`${placed[index].place}: its polygon is empty, or on another continent.`);
    const all = [...polygons.map(featureOf), ...withHoles(lines.map(featureOf), onNote)];
    return all.filter((feature) => feature.polygons.length > 0);
  });
  if (decisionField && features.some(({ decisionNumber }) => decisionNumber === ''))
    onNote?.(
      `${name}: a station with nothing in the field ${quoted(decisionField)} takes its number from the register.`,
    );

  const northing = layer.features[shaped[0]].shape.areas.at(0)?.at(0)?.at(1) ?? 0;
  const sourceEpsg = systemAtNorthing(systemOf(layer, name), northing);
  return { source: basename(name), sourceEpsg, idField, features, faults };
}

async function readNamedLayer(reference: string, name: string, reading: Reading): Promise<StoredLayer> {
  const renamed = (text: string): string => text.replaceAll(reference, () => name);
  const onNote = (note: string): void => reading.onNote?.(renamed(note));
  return readLayer(reference, { ...reading, onNote }).catch((cause: unknown) => {
    const { code, message } = toFault(cause);
    throw new Fault(code, renamed(message), { cause });
  });
}

/** The indices of the features that have polygons or lines. */
function shapedFeatures({ features }: StoredLayer, name: string, onNote: Reading['onNote']): number[] {
  const hasShape = features.map(({ shape }) => shape.areas.length + shape.lines.length > 0);
  const [shaped, others] = [true, false].map((kind) => [...features.keys()].filter((i) => hasShape[i] === kind));
  if (shaped.length === 0) throw invalidInput(`${name}: it has no polygons and no closed lines.`);
  const numbers = others.map((index) => index + 1);
  if (numbers.length > 0)
    onNote?.(`${name}: features with no polygon and no line were passed over: ${someOf(numbers, FEATURES_NAMED)}.`);
  return shaped;
}

/** A station's outlines as one polygon, in which a ring within another is a hole. Outlines that cross are only joined. */
function withHoles(outlines: FeatureToAdopt[], onNote: Reading['onNote']): FeatureToAdopt[] {
  const drawn = outlines.filter(({ polygons }) => polygons.length > 0);
  // Features that disagree on the decision stay apart, for the registry to say so.
  const numbers = new Set(drawn.map(({ decisionNumber }) => decisionNumber).filter(Boolean));
  if (drawn.length < 2 || numbers.size > 1) return drawn;
  const [{ place, stationId }] = drawn;
  const rings = drawn.flatMap(({ polygons }) => polygons.flat());
  if (findCrossings(rings, place, 1).length === 0)
    return [{ place, stationId, decisionNumber: [...numbers].join(), polygons: [rings] }];
  onNote?.(`${place}: the outlines of ${stationId} cross, so its features were joined, and none is a hole in another.`);
  return drawn;
}
