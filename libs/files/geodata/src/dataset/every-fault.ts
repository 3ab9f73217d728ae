import { Fault, invalidInput } from '@doseg/fault';

/** Like Promise.all, but it waits for all, and tells of every bad file at once and in order. */
export async function allOrEveryFault<Work extends readonly unknown[] | []>(
  work: Work,
): Promise<{ -readonly [Key in keyof Work]: Awaited<Work[Key]> }> {
  const outcomes = await Promise.allSettled<readonly unknown[]>(work);
  const messages = outcomes.flatMap((outcome) => {
    if (outcome.status === 'fulfilled') return [];
    if (outcome.reason instanceof Fault && outcome.reason.code === 'invalid-input') return outcome.reason.message;
    throw outcome.reason;
  });
  if (messages.length > 0) throw invalidInput([...new Set(messages)]);
  return Promise.all(work);
}
