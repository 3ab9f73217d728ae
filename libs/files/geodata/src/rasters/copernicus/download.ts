import { setTimeout as pause } from 'node:timers/promises';
import { Fault, messageOf } from '@doseg/fault';

export interface DownloadOptions {
  /** The wait before the second attempt. Each later one is twice as long. */
  readonly firstWaitMs?: number;
  readonly onRetry?: (message: string) => void;
  readonly signal?: AbortSignal;
}

const ATTEMPTS = 4;
const TIMEOUT_MS = 300_000;
/** A tile has about 5 MiB. */
const MAX_BYTES = 64 * 2 ** 20;

/** An answer that asking again would not change. */
class Refusal extends Error {}

/** The body of a file. One that `check` throws at counts as a broken transfer. */
export async function download(
  url: string,
  check: (body: Buffer) => Promise<void> | void,
  { firstWaitMs = 1000, onRetry, signal }: DownloadOptions,
): Promise<Buffer> {
  for (let attempt = 1; ; attempt++) {
    try {
      const timeout = AbortSignal.timeout(TIMEOUT_MS);
      const body = await fetchBody(url, signal ? AbortSignal.any([signal, timeout]) : timeout);
      await check(body);
      return body;
    } catch (cause) {
      signal?.throwIfAborted();
      // fetch says only "fetch failed" or "terminated", and keeps the reason as its cause.
      const reason = messageOf((cause instanceof TypeError ? cause.cause : undefined) ?? cause).replace(/\.$/, '');
      if (cause instanceof Refusal || attempt === ATTEMPTS) {
        const attempts = attempt > 1 ? ` in ${attempt} attempts` : '';
        throw new Fault('unavailable', `${url}: it could not be fetched${attempts}: ${reason}.`, { cause });
      }
      onRetry?.(`${url}: ${reason}. Trying again.`);
      await pause(firstWaitMs * 2 ** (attempt - 1), undefined, { signal });
    }
  }
}

async function fetchBody(url: string, signal: AbortSignal): Promise<Buffer> {
  const { ok, status, body } = await fetch(url, { signal });
  if (!ok || !body) {
    await body?.cancel();
    const mayPass = status >= 500 || status === 408 || status === 429;
    throw new (mayPass ? Error : Refusal)(`the server answered ${status}`);
  }
  const chunks: Uint8Array[] = [];
  let size = 0;
  for await (const chunk of body as AsyncIterable<Uint8Array>) {
    size += chunk.length;
    if (size > MAX_BYTES) throw new Refusal(`it is over the limit of ${MAX_BYTES / 2 ** 20} MiB`);
    chunks.push(chunk);
  }
  return Buffer.concat(chunks);
}
