// The lines of a backup, which docs/operators/backup.md describes. Every later release must read what this version wrote.
import * as v from 'valibot';

export const FORMAT_NAME = 'doseg-backup';
export const FORMAT_VERSION = 1;

/** Far above the largest row, which is the answer to an import. */
export const MAX_LINE_BYTES = 2 ** 28;

export const HEADER = v.object({
  format: v.literal(FORMAT_NAME),
  formatVersion: v.literal(FORMAT_VERSION),
  version: v.string(),
  schemaVersion: v.pipe(v.number(), v.integer(), v.minValue(1)),
  time: v.pipe(v.string(), v.isoTimestamp()),
});

const ROW = v.array(v.nullable(v.string()));

export const ENTRY = v.variant('kind', [
  v.object({ kind: v.literal('rows'), table: v.string(), columns: v.array(v.string()), rows: v.array(ROW) }),
  v.object({ kind: v.literal('file'), dataset: v.string(), path: v.string(), base64: v.string() }),
  v.object({ kind: v.literal('missing'), dataset: v.string(), reason: v.string() }),
  v.object({ kind: v.literal('end'), sha256: v.string() }),
]);

export type Header = v.InferOutput<typeof HEADER>;
/** Each value in PostgreSQL's text form, but a `bytea` in base64. */
export type Row = v.InferOutput<typeof ROW>;
export type Entry = Exclude<v.InferOutput<typeof ENTRY>, { kind: 'end' }>;
export type RowsEntry = Extract<Entry, { kind: 'rows' }>;

/** A backup as it is written or read: its header comes first. */
export type Line = Header | Entry;
