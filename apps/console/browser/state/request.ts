import { Fault, messageOf } from '@doseg/fault';
import type { FaultView, JobLine, Packed } from '../../src/views';
import { Store } from './store';

export interface Sending {
  readonly signal?: AbortSignal;
  /** Makes it a POST. A file goes as it is, and anything else as JSON. */
  readonly body?: object;
}

/** Whether the session has ended and could not be renewed. */
export const sessionEnded = new Store(false);

let renewal: Promise<Response> | undefined;

/** Many providers take a refresh token only once, so requests that fail together share one renewal. */
export async function renewSession(): Promise<boolean> {
  renewal ??= send('/auth/renew', { body: {} }).finally(() => (renewal = undefined));
  const response = await renewal;
  if (response.status >= 500) throw await faultOf(response.clone());
  return response.ok;
}

export async function request(address: string, sending: Sending = {}): Promise<Response> {
  let response = await send(address, sending);
  if (response.status === 401) {
    // Even when this renewal fails, another tab may just have made one.
    await renewSession();
    response = await send(address, sending);
  }
  if (response.status === 401) sessionEnded.set(true);
  if (!response.ok) throw await faultOf(response);
  return response;
}

export async function requestJson<Value>(address: string, sending?: Sending): Promise<Value> {
  return (await (await request(address, sending)).json()) as Value;
}

export async function* requestLines<Line extends object>(address: string, sending?: Sending): AsyncGenerator<Line> {
  const reader = (await request(address, sending)).body?.pipeThrough(new TextDecoderStream()).getReader();
  let rest = '';
  for (;;) {
    const text = (await reader?.read().catch(unreachable))?.value;
    if (text === undefined) return;
    const lines = text.split('\n');
    lines[0] = rest + lines[0];
    rest = lines.pop() ?? '';
    for (const line of lines.map((each) => JSON.parse(each) as Line | { fault: FaultView })) {
      if ('fault' in line) throw new Fault(line.fault.code, line.fault.message);
      yield line;
    }
  }
}

/** Follows a long calculation to its result. */
export async function requestJob<Result>(
  address: string,
  { onProgress, body = {}, signal }: Sending & { onProgress: (share: number) => void },
): Promise<Result> {
  for await (const line of requestLines<JobLine<Result>>(address, { body, signal })) {
    if ('result' in line) return line.result;
    onProgress(line.progress);
  }
  throw new Fault('unavailable', 'The calculation ended without a result.');
}

export function unpacked(packed: Packed): Promise<ArrayBuffer> {
  const text = atob(packed);
  const bytes = new Uint8Array(text.length).map((_, i) => text.charCodeAt(i));
  return new Response(new Blob([bytes]).stream().pipeThrough(new DecompressionStream('deflate'))).arrayBuffer();
}

/** Not `randomUUID`, which a page served over plain HTTP lacks. */
export function newIdempotencyKey(): string {
  return crypto.getRandomValues(new Uint32Array(4)).join('-');
}

function send(address: string, { body, signal }: Sending): Promise<Response> {
  const post = body && { method: 'POST', body: body instanceof Blob ? body : JSON.stringify(body) };
  return fetch(address, { ...post, signal, headers: { 'doseg-console': '1' } }).catch(unreachable);
}

function unreachable(cause: unknown): never {
  throw new Fault('unavailable', messageOf(cause), { cause });
}

/** A gateway in front of the console answers with a page of its own. */
async function faultOf(response: Response): Promise<Fault> {
  const { fault } = (await response.json().catch(() => ({}))) as { fault?: FaultView };
  return new Fault(fault?.code ?? 'unavailable', fault?.message ?? `HTTP ${response.status}`);
}
