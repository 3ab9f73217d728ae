import { promisify } from 'node:util';
import { constants, deflate, deflateSync, inflate, inflateSync } from 'node:zlib';
import { pack, polygonsFromParts, polygonsToParts } from '@doseg/api';
import { invalidInput, messageOf } from '@doseg/fault';
import { sha256 } from '@doseg/file-io';
import type { MultiPolygon } from '@doseg/grid';
import { type ArtifactChunk, StoredPolygons } from '@doseg/proto/registry/v1/records';

const CHUNK_BYTES = 1 << 20;
const MAX_INFLATED_BYTES = 1 << 29;
/** zlib goes back to the main thread after each chunk of output, and its default is 16 KiB. */
const ZLIB_CHUNK_BYTES = 1 << 17;
const MAX_CHUNK_BYTES = 1 << 24;
/** Most artifacts are smaller, and cost less to pack or unpack than to hand to another thread. */
const IN_PLACE_BYTES = { inflated: 1 << 17, deflated: 1 << 13 };

export async function deflateArtifact(bytes: Uint8Array): Promise<Buffer> {
  const level = constants.Z_BEST_SPEED;
  if (bytes.length < IN_PLACE_BYTES.inflated) return deflateSync(bytes, { level });
  return promisify(deflate)(bytes, { level, chunkSize: ZLIB_CHUNK_BYTES });
}

/** The content, if it is what its hash says. Where its length is known, it is inflated in one piece. */
export async function inflateArtifact(hash: string, deflated: Uint8Array, length?: number): Promise<Buffer> {
  const bytes = await inflated(deflated, length).catch((cause: unknown) => {
    throw invalidInput(`The artifact ${hash} cannot be inflated: ${messageOf(cause)}.`, cause);
  });
  if (sha256(bytes) !== hash) throw invalidInput(`The artifact ${hash} does not match its hash.`);
  return bytes;
}

async function inflated(deflated: Uint8Array, length = 0): Promise<Buffer> {
  const chunkSize = Math.min(Math.max(length + 1, ZLIB_CHUNK_BYTES), MAX_CHUNK_BYTES);
  const options = { maxOutputLength: MAX_INFLATED_BYTES, chunkSize };
  return deflated.length < IN_PLACE_BYTES.deflated
    ? inflateSync(deflated, options)
    : promisify(inflate)(deflated, options);
}

/** Bytes in pieces that each fit a gRPC message. */
export function* piecesOf(bytes: Uint8Array): Generator<Buffer> {
  for (let start = 0; start < bytes.length; start += CHUNK_BYTES)
    yield pack(bytes.subarray(start, start + CHUNK_BYTES));
}

/** Each artifact's zlib stream, by hash. */
export function joinChunks(chunks: readonly ArtifactChunk[]): Map<string, Buffer> {
  const pieces = new Map<string, Buffer[]>(chunks.map(({ hash }) => [hash, []]));
  for (const { hash, deflated } of chunks) pieces.get(hash)?.push(deflated);
  return new Map([...pieces].map(([hash, all]) => [hash, Buffer.concat(all)]));
}

export function polygonsToArtifact(polygons: MultiPolygon): Uint8Array {
  const parts = polygonsToParts(polygons);
  return StoredPolygons.encode({
    ringCounts: parts.flatMap(({ ringCounts }) => ringCounts),
    pointCounts: parts.flatMap(({ pointCounts }) => pointCounts),
    coordinates: Buffer.concat(parts.map(({ coordinates }) => coordinates)),
  }).finish();
}

export function polygonsFromArtifact(bytes: Uint8Array): MultiPolygon {
  return polygonsFromParts([StoredPolygons.decode(bytes)], 'artifact');
}
