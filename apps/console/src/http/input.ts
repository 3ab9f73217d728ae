import { invalidInput, validated } from '@doseg/fault';
import { parseJson } from '@doseg/text';
import * as v from 'valibot';
import type { ConsoleContext } from './context';

const MAX_JSON_BYTES = 256 << 10;
export const MAX_UPLOAD_BYTES = 32 << 20;

export const recordNumber = v.pipe(v.number(), v.safeInteger(), v.minValue(1));

export const decimalText = v.pipe(v.string(), v.decimal('is not a number'), v.transform(Number));

export function wholeNumberText(min: number, max = Number.MAX_SAFE_INTEGER): v.GenericSchema<string, number> {
  return v.pipe(v.string(), v.digits('is not a whole number'), v.transform(Number), v.minValue(min), v.maxValue(max));
}

export function queryOf<Entries extends v.ObjectEntries>(
  c: ConsoleContext,
  entries: Entries,
): v.InferOutput<v.ObjectSchema<Entries, undefined>> {
  return validated(v.object(entries), c.req.query(), 'The address');
}

export async function jsonOf<Entries extends v.ObjectEntries>(
  c: ConsoleContext,
  entries: Entries,
): Promise<v.InferOutput<v.ObjectSchema<Entries, undefined>>> {
  const text = (await bytesOf(c, MAX_JSON_BYTES)).toString();
  return validated(v.object(entries), parseJson(text, 'The request'), 'The request');
}

/** Hono's `bodyLimit` fails on a chunked body unless the global Request is replaced, and stalls an upload it refuses. */
export async function bytesOf(c: ConsoleContext, maxBytes: number): Promise<Buffer> {
  const request = c.env.incoming;
  const tooLarge = (): Error => invalidInput(`The request is larger than ${maxBytes / 2 ** 20} MiB.`);
  if (Number(request.headers['content-length']) > maxBytes) throw tooLarge();
  const chunks: Buffer[] = [];
  let length = 0;
  for await (const chunk of request.iterator({ destroyOnReturn: false }) as AsyncIterable<Buffer>) {
    length += chunk.length;
    if (length > maxBytes) throw tooLarge();
    chunks.push(chunk);
  }
  return Buffer.concat(chunks);
}
