import { invalidInput } from '@doseg/fault';
import type { Ledger } from '../ledger';

/** Does the work unless this actor has used the key before, and then gives the first answer. An empty key is none. */
export async function once<Answer>(
  { db, author: { actor } }: Ledger,
  { key, requestHash }: { readonly key: string; readonly requestHash: string },
  work: () => Promise<Answer>,
): Promise<Answer> {
  if (key === '') return work();
  const first = await db
    .selectFrom('answers')
    .selectAll()
    .where('actor', '=', actor)
    .where('key', '=', key)
    .executeTakeFirst();
  if (first) {
    if (first.requestHash === requestHash) return first.answer as Answer;
    throw invalidInput(
      `The idempotency key "${key}" was used for another request. Give each request a key of its own.`,
    );
  }
  const answer = await work();
  await db
    .insertInto('answers')
    .values({ actor, key, requestHash, answer: JSON.stringify(answer) })
    .execute();
  return answer;
}
