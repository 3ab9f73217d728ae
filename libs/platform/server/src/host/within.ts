import { Fault } from '@doseg/fault';

/** The result of work, or a fault when it takes too long. The work itself is not stopped. */
export function within<Result>(limitMs: number, work: () => Promise<Result>): Promise<Result> {
  return new Promise((resolve, reject) => {
    const timer = setTimeout(() => reject(new Fault('deadline', `No answer within ${limitMs} ms.`)), limitMs);
    void work()
      .then(resolve, reject)
      .finally(() => clearTimeout(timer));
  });
}
