import { createHash } from 'node:crypto';
import { Readable, pipeline } from 'node:stream';
import { constants, createGzip } from 'node:zlib';
import { Fault } from '@doseg/fault';
import { type Line, MAX_LINE_BYTES } from './format';

/** Most of a large register is rasters that are deflated already, on which harder work gains nothing. */
const GZIP = { level: constants.Z_BEST_SPEED, chunkSize: 1 << 18 };

/** The bytes of a backup. Lines are asked for no faster than these are taken. */
export function encodeBackup(lines: AsyncIterable<Line> | Iterable<Line>): AsyncIterable<Buffer> {
  // A failure reaches the reader of the last stream.
  return pipeline(Readable.from(textOf(lines), { objectMode: false }), createGzip(GZIP), () => undefined);
}

async function* textOf(lines: AsyncIterable<Line> | Iterable<Line>): AsyncGenerator<Buffer> {
  const hash = createHash('sha256');
  for await (const line of lines) {
    const bytes = bytesOf(line);
    if (bytes.length > MAX_LINE_BYTES) throw new Fault('precondition', 'A row is too large for a backup.');
    hash.update(bytes);
    yield bytes;
  }
  yield bytesOf({ kind: 'end', sha256: hash.digest('hex') });
}

function bytesOf(line: object): Buffer {
  return Buffer.from(`${JSON.stringify(line)}\n`);
}
