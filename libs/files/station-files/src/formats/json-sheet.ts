import { Fault, invalidInput } from '@doseg/fault';
import { parseJson } from '@doseg/text';
import { MAX_CELLS, MAX_COLUMNS, MAX_REGISTER_ROWS } from '../limits';
import type { Reading } from '../read-sheet';
import type { Cell, Sheet, SheetRow } from '../sheet';
import { ownStation } from './own-json';

type JsonObject = Record<string, unknown>;

const isObject = (value: unknown): value is JsonObject =>
  typeof value === 'object' && value !== null && !Array.isArray(value);

/** An array of stations, an object that holds one such array, a single station, JSON Lines, or GeoJSON points. */
export function jsonSheet(text: string, { findings, options }: Reading): Sheet {
  const { fileName } = findings;
  findings.rowWord = 'station';
  const items = itemsOf(documentOf(text, fileName));
  if (items.length > MAX_REGISTER_ROWS) {
    throw invalidInput(`${fileName}: it has more than the limit of ${MAX_REGISTER_ROWS} stations.`);
  }
  const columns = new Map<string, number>();
  const rows = items.flatMap((item, i): SheetRow[] => {
    if (!isObject(item)) {
      findings.fault('it is not an object with the fields of a station.', { row: i + 1 });
      return [];
    }
    const cells: Cell[] = [];
    const fields = fieldsOf(options.merge ? withNullGroups(item) : item);
    for (const [key, value] of fields) {
      // Only a merge tells null, which clears a value, from a field that is left out.
      if (value === undefined || (value === null && !options.merge)) continue;
      const index = columns.get(key) ?? columns.size;
      if (index >= MAX_COLUMNS) throw invalidInput(`${fileName}: it has more than the limit of ${MAX_COLUMNS} fields.`);
      if (index * items.length > MAX_CELLS)
        throw invalidInput(`${fileName}: it has more than the limit of ${MAX_CELLS} cells.`);
      columns.set(key, index);
      cells[index] = Array.isArray(value) ? value.map(scalarOf) : scalarOf(value);
    }
    return [
      { number: i + 1, cells, isSparse: true, station: options.fill?.length ? undefined : ownStation(item, fields) },
    ];
  });
  return { headings: [...columns.keys()], rows, usualDecimalMark: '.' };
}

function documentOf(text: string, place: string): unknown {
  try {
    return parseJson(text, place);
  } catch (error) {
    if (!(error instanceof Fault && error.cause instanceof SyntaxError)) throw error;
    const lines = text.trim().split(/\n\s*/, MAX_REGISTER_ROWS + 1);
    if (lines.length > 1 && lines.every((line) => line.startsWith('{') && line.trimEnd().endsWith('}'))) {
      return lines.map((line, i) => documentOf(line, `${place}, station ${i + 1}`));
    }
    // Python writes NaN bare. As text, it is reported with its station and field.
    const mended = text.replace(/(?<=[:,[]\s{0,40})(NaN|-?Infinity)(?=\s{0,40}[,\]}])/g, '"$1"');
    if (mended === text) throw error;
    return parseJson(mended, place);
  }
}

function itemsOf(document: unknown): unknown[] {
  if (Array.isArray(document)) return document;
  if (!isObject(document) || 'id' in document) return [document];
  const lists = Object.values(document).filter(
    (value): value is unknown[] => Array.isArray(value) && isObject(value[0]),
  );
  if (Array.isArray(document.stations)) return document.stations;
  return lists.length === 1 ? lists[0] : [document];
}

/** A null decision or night is null in each of its fields. */
function withNullGroups(item: JsonObject): JsonObject {
  return {
    ...item,
    ...(item.decision === null && {
      decision: { number: null, holder: null, programme: null, validFrom: null, validUntil: null },
    }),
    ...(item.night === null && { night: { emrpKw: null, attenuationDb: null } }),
  };
}

/** A station's fields, with those of `decision` and `night` named as decision.number. */
function fieldsOf(item: JsonObject): [string, unknown][] {
  const { type, id, properties, geometry } = item;
  if (type === 'Feature' && isObject(properties)) {
    const point: unknown[] = isObject(geometry) && Array.isArray(geometry.coordinates) ? geometry.coordinates : [];
    return fieldsOf({ id, x: point[0], y: point[1], ...properties, type: undefined });
  }
  return Object.entries(item).flatMap(([key, value]): [string, unknown][] =>
    isObject(value) && !/attenuation|pattern|height|erp|frequency/i.test(key)
      ? Object.entries(value).map(([inner, innerValue]) => [
          /^(position|location|site)$/.test(key) ? inner : `${key}.${inner}`,
          innerValue,
        ])
      : [[key, value]],
  );
}

/** What is neither text nor a finite number becomes text that no column takes for a number. */
function scalarOf(value: unknown): string | number {
  if (typeof value === 'string') return value.trim();
  if (typeof value === 'number') return Number.isFinite(value) ? value : String(value);
  if (typeof value === 'boolean') return String(value);
  return value === null ? '' : Array.isArray(value) ? '[…]' : '{…}';
}
