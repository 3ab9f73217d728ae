import { stream } from 'hono/streaming';
import type { ConsoleContext } from './context';
import { reportFault } from './faults';

/**
 * Sends one JSON document a line. The status waits for the first, so that a refused call is an HTTP error like any
 * other. A later fault is the last line.
 */
export async function streamLines(c: ConsoleContext, lines: AsyncIterable<unknown>): Promise<Response> {
  const iterator = lines[Symbol.asyncIterator]();
  const first = await iterator.next();
  c.header('content-type', 'application/x-ndjson');
  c.header('x-accel-buffering', 'no');
  return stream(c, async (body) => {
    try {
      for (let line = first; !line.done && !body.aborted; line = await iterator.next()) {
        await body.writeln(JSON.stringify(line.value));
      }
      await iterator.return?.();
    } catch (error) {
      await body.writeln(JSON.stringify({ fault: reportFault(error, c) }));
    }
  });
}
