import type { IncomingMessage, OutgoingHttpHeaders } from 'node:http';
import { invalidInput, messageOf, validated } from '@doseg/fault';
import type { CallOptions } from '@doseg/grpc';
import * as v from 'valibot';

const MAX_JSON_BYTES = 256 << 10;

/** One request, as a route sees it. */
export interface Exchange {
  readonly request: IncomingMessage;
  readonly url: URL;
  /** The user's token, and a signal that is aborted when the browser stops waiting. */
  readonly call: CallOptions & { readonly signal: AbortSignal };
}

export interface Reply {
  readonly status?: number;
  readonly headers?: OutgoingHttpHeaders;
  readonly body?: string | Uint8Array;
  /** Sent as they come, one JSON document a line. */
  readonly lines?: AsyncIterable<unknown>;
  readonly compressible?: boolean;
}

/** By method and path, such as `GET /api/stations`. */
export type Routes = Record<string, (exchange: Exchange) => Promise<Reply> | Reply>;

/** For what is named by its content's hash. */
export const KEEP_FOR_EVER = { 'cache-control': 'private, max-age=31536000, immutable' };

export function json(value: unknown, headers?: OutgoingHttpHeaders): Reply {
  return {
    headers: { 'content-type': 'application/json', ...headers },
    body: JSON.stringify(value),
    compressible: true,
  };
}

export function wholeNumberText(min: number, max = Number.MAX_SAFE_INTEGER): v.GenericSchema<string, number> {
  return v.pipe(v.string(), v.digits('is not a whole number'), v.transform(Number), v.minValue(min), v.maxValue(max));
}

export function queryOf<Entries extends v.ObjectEntries>(
  { url }: Exchange,
  entries: Entries,
): v.InferOutput<v.ObjectSchema<Entries, undefined>> {
  return validated(v.object(entries), Object.fromEntries(url.searchParams), 'The address');
}

export async function jsonOf<Entries extends v.ObjectEntries>(
  exchange: Exchange,
  entries: Entries,
): Promise<v.InferOutput<v.ObjectSchema<Entries, undefined>>> {
  return validated(v.object(entries), parsed(await bytesOf(exchange, MAX_JSON_BYTES)), 'The request');
}

export async function bytesOf({ request }: Exchange, maxBytes: number): Promise<Buffer> {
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

function parsed(bytes: Buffer): unknown {
  try {
    return JSON.parse(bytes.toString());
  } catch (cause) {
    throw invalidInput(`The request is not JSON: ${messageOf(cause)}.`, cause);
  }
}
