import { createHash } from 'node:crypto';
import { createReadStream } from 'node:fs';
import { pipeline } from 'node:stream';
import { createGunzip } from 'node:zlib';
import { Fault, invalidInput } from '@doseg/fault';
import { fileFault } from '@doseg/file-io';
import * as v from 'valibot';
import { ENTRY, FORMAT_NAME, FORMAT_VERSION, HEADER, type Header, type Line, MAX_LINE_BYTES } from './format';

const SIGNATURE = Buffer.from(`{"format":"${FORMAT_NAME}",`);
const CHUNK_BYTES = 1 << 20;
const NEWLINE = 10;

const FOREIGN = 'it is not a file that `doseg backup` wrote.';
const CUT = 'it is cut short. Copy it again, or use another backup.';
const damage = (what: string): string => `it is damaged: ${what}. Copy it again, or use another backup.`;

/** The lines of a backup. Only the end shows that they were sound: the loop fails there if they were not. */
export async function* decodeBackup(path: string): AsyncGenerator<Line> {
  const hash = createHash('sha256');
  let [number, ended] = [0, false];
  try {
    for await (const bytes of splitLines(unpacked(path))) {
      if (ended) throw invalidInput(damage('there is more after its end'));
      const line = ++number === 1 ? headerOf(bytes) : parsed(ENTRY, bytes, number);
      if ('sha256' in line) {
        if (line.sha256 !== hash.digest('hex')) throw invalidInput(damage('its checksum does not match'));
        ended = true;
      } else {
        hash.update(bytes);
        yield line;
      }
    }
    if (!ended) throw invalidInput(CUT);
  } catch (cause) {
    if (cause instanceof Fault) throw new Fault(cause.code, `${path}: ${cause.message}`, { cause });
    throw fileFault(path, 'read', cause);
  }
}

async function* unpacked(path: string): AsyncGenerator<Buffer> {
  const file = createReadStream(path, { highWaterMark: CHUNK_BYTES });
  let begun = false;
  try {
    for await (const chunk of pipeline(file, createGunzip({ chunkSize: CHUNK_BYTES }), () => undefined)) {
      const start = (chunk as Buffer).subarray(0, SIGNATURE.length);
      if (!begun && !start.equals(SIGNATURE.subarray(0, start.length))) throw invalidInput(FOREIGN);
      begun = true;
      yield chunk;
    }
  } catch (cause) {
    const { code = '', message } = cause as NodeJS.ErrnoException;
    if (!code.startsWith('Z_')) throw cause;
    if (code === 'Z_BUF_ERROR') throw invalidInput(file.bytesRead === 0 ? 'it is empty.' : CUT, cause);
    throw invalidInput(!begun && message === 'incorrect header check' ? FOREIGN : damage(message), cause);
  }
  if (!begun) throw invalidInput(FOREIGN);
}

/** Each with its newline. Unlike readline, this has a limit and keeps the very bytes. */
async function* splitLines(chunks: AsyncIterable<Buffer>): AsyncGenerator<Buffer> {
  let [parts, length] = [[] as Buffer[], 0];
  for await (const chunk of chunks) {
    for (let start = 0, end: number; start < chunk.length; start = end) {
      end = chunk.indexOf(NEWLINE, start) + 1 || chunk.length;
      parts.push(chunk.subarray(start, end));
      length += end - start;
      if (length > MAX_LINE_BYTES) throw invalidInput(damage(`a line is over ${MAX_LINE_BYTES / 2 ** 20} MiB long`));
      if (chunk[end - 1] !== NEWLINE) continue;
      yield Buffer.concat(parts);
      [parts, length] = [[], 0];
    }
  }
  if (length > 0) throw invalidInput(CUT);
}

function headerOf(bytes: Buffer): Header {
  const { formatVersion } = parsed(v.object({ formatVersion: v.number() }), bytes, 1);
  if (formatVersion <= FORMAT_VERSION) return parsed(HEADER, bytes, 1);
  throw new Fault(
    'precondition',
    `it has format ${formatVersion}, and this release knows only ${FORMAT_VERSION}. Restore it with a newer release.`,
  );
}

function parsed<Schema extends v.GenericSchema>(schema: Schema, bytes: Buffer, number: number): v.InferOutput<Schema> {
  try {
    return v.parse(schema, JSON.parse(bytes.toString()), { abortEarly: true });
  } catch (cause) {
    throw invalidInput(damage(`line ${number} cannot be read`), cause);
  }
}
