import { MAX_PAGE_SIZE } from '@doseg/evaluation';
import { invalidInput } from '@doseg/fault';

const DEFAULT_PAGE_SIZE = 100;
/** Well below gRPC's 4 MiB. */
const MAX_MESSAGE_BYTES = 2 << 20;

interface Encoder<Item> {
  encode(item: Item): { finish(): Uint8Array };
}

export interface Paging<Item> {
  readonly request: { readonly pageSize: number; readonly pageToken: string };
  readonly type: Encoder<Item>;
  /** What the list is ordered by. The next page starts after the last key, so changes meanwhile skip and repeat nothing. */
  readonly keyOf: (item: Item) => string | number;
  readonly fetch: (afterKey: string | undefined, limit: number) => Promise<Item[]>;
}

export async function pageOf<Item>({
  request,
  type,
  keyOf,
  fetch,
}: Paging<Item>): Promise<{ items: Item[]; nextPageToken: string }> {
  const size = Math.min(request.pageSize || DEFAULT_PAGE_SIZE, MAX_PAGE_SIZE);
  const fetched = await fetch(keyOfToken(request.pageToken), size + 1);
  const [items] = inMessages(fetched.slice(0, size), type);
  const more = items.length < fetched.length;
  return {
    items,
    nextPageToken: more ? Buffer.from(String(keyOf(items[items.length - 1]))).toString('base64url') : '',
  };
}

/** The items in runs that each fit a message. There is always a first, even if it is empty. */
export function* inMessages<Item>(items: readonly Item[], type: Encoder<Item>): Generator<Item[]> {
  let run: Item[] = [];
  let bytes = 0;
  for (const item of items) {
    if (bytes > MAX_MESSAGE_BYTES) {
      yield run;
      [run, bytes] = [[], 0];
    }
    run.push(item);
    bytes += type.encode(item).finish().length;
  }
  yield run;
}

export function numericKey(key: string | undefined): number | undefined {
  if (key === undefined) return undefined;
  if (!/^\d{1,15}$/.test(key)) throw foreignToken();
  return Number(key);
}

function keyOfToken(token: string): string | undefined {
  if (token === '') return undefined;
  const key = Buffer.from(token, 'base64url').toString();
  if (Buffer.from(key).toString('base64url') !== token) throw foreignToken();
  return key;
}

function foreignToken(): Error {
  return invalidInput('page_token is not one that this list gave.');
}
