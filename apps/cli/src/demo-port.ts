import { once } from 'node:events';
import { createServer } from 'node:net';

/** Not the port of `serve`, so that a command meant for the demonstration never reaches a real register. */
export const DEMO_PORT = 50151;

/** The demonstration's usual gRPC port, or 0, for any free one, if another program has it. */
export async function freeDemoPort(): Promise<number> {
  const probe = createServer();
  try {
    await once(probe.listen(DEMO_PORT, '127.0.0.1'), 'listening');
  } catch {
    return 0;
  }
  await once(probe.close(), 'close');
  return DEMO_PORT;
}
