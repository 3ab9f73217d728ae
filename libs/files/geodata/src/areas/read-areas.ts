import { basename } from 'node:path';
import type { AreasToAdopt, FeatureToAdopt } from '@doseg/evaluation';
import { Fault, invalidInput, toFault } from '@doseg/fault';
import { systemAtNorthing } from '@doseg/grid';
import { quoted, someOf } from '@doseg/text';
import type { Reading } from '../reading';
import { type StoredLayer, featurePlace } from '../vectors/feature';
import { placerOf, systemOf } from '../vectors/placement';
import { readLayer } from '../vectors/read-features';
import { fieldsOf, findIdField, idMatcher, namedField, textOf } from './choose-field';
import { stationShapes } from './station-shapes';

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
  const idOf = idMatcher(reading.stationIds);
  for (const index of shaped) {
    const text = textOf(layer.features[index].properties, idField);
    const id = idOf(text) ?? text;
    if (id === '') faults.push(`${featurePlace(name, index)}: it names no station in the field ${quoted(idField)}.`);
    else if (stations.has(id)) stations.get(id)?.push(index);
    else stations.set(id, [index]);
  }
  if (layer.features.some(({ shape }) => shape.lines.length > 0))
    onNote?.(`${name}: its lines were read as the outlines of areas. One within another of its station is a hole.`);

  const file = { layer, name, decisionField, onNote, placer: await placerOf(layer, name) };
  const features: FeatureToAdopt[] = [];
  let northing: number | undefined;
  for (const [stationId, indices] of stations) {
    const shapes = await stationShapes(file, stationId, indices);
    for (const feature of shapes.features) features.push(feature);
    for (const fault of shapes.faults) faults.push(fault);
    if (shapes.faults.length === 0) northing ??= firstNorthing(layer, indices[0]);
  }
  // A missing coordinate system is one fault, and not one for each feature.
  const withoutSystem = features.length === 0 && faults.find((fault) => fault.includes(layer.crsAdvice));
  if (withoutSystem) throw invalidInput(withoutSystem);
  if (decisionField && features.some(({ decisionNumber }) => decisionNumber === ''))
    onNote?.(
      `${name}: a station with nothing in the field ${quoted(decisionField)} takes its number from the register.`,
    );

  const sourceEpsg = systemAtNorthing(systemOf(layer, name), northing ?? 0);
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

function firstNorthing({ features }: StoredLayer, index: number): number {
  const { areas, lines } = features[index].shape;
  return (areas.at(0) ?? lines[0]()).at(0)?.at(1) ?? 0;
}
