/** Works on up to `limit` items at once, and yields the results in the items' order. Leaving the loop starts no more. */
export async function* mapConcurrently<Item, Result>(
  items: Iterable<Item>,
  limit: number,
  work: (item: Item, index: number) => Promise<Result>,
): AsyncGenerator<Result> {
  const running: Promise<Result>[] = [];
  let index = 0;
  for (const item of items) {
    const result = work(item, index++);
    // A failure is thrown in its turn; until then it must not count as unhandled.
    result.catch(() => undefined);
    running.push(result);
    if (running.length >= limit) yield await running.splice(0, 1)[0];
  }
  for (const result of running) yield await result;
}

export async function collect<Item>(items: AsyncIterable<Item>): Promise<Item[]> {
  const all: Item[] = [];
  for await (const item of items) all.push(item);
  return all;
}

export function inBatches<Item>(items: readonly Item[], size: number): Item[][] {
  return Array.from({ length: Math.ceil(items.length / size) }, (_, i) => items.slice(i * size, (i + 1) * size));
}

/** Starts the next item whenever one of `limit` is done. After a failure it starts no more, and throws once the rest have ended. */
export async function mapAsDone<Item, Result>(
  items: readonly Item[],
  limit: number,
  work: (item: Item) => Promise<Result>,
): Promise<Result[]> {
  const results: Result[] = [];
  const failures: unknown[] = [];
  const waiting = items.entries();
  const lane = async (): Promise<void> => {
    for (const [i, item] of waiting) {
      if (failures.length > 0) return;
      results[i] = await work(item);
    }
  };
  await Promise.all(Array.from({ length: limit }, () => lane().catch((error: unknown) => failures.push(error))));
  if (failures.length > 0) throw failures[0];
  return results;
}

/** The same work, for so many callers at a time in the order that they come. The first is then done as early as can be. */
export function inTurn<Item, Result>(
  work: (item: Item) => Promise<Result>,
  atOnce = 1,
): (item: Item) => Promise<Result> {
  const latest: Promise<unknown>[] = Array.from({ length: atOnce }, () => Promise.resolve());
  return (item) => {
    const result = latest.splice(0, 1)[0].then(() => work(item));
    latest.push(result.catch(() => undefined));
    return result;
  };
}
