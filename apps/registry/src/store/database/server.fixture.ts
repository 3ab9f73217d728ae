import { once } from 'node:events';
import { connect, createServer } from 'node:net';
import { NO_LOGGER } from '@doseg/telemetry';
import pg from 'pg';

export const PASSWORD = 'secret';

export const atPort = (url, port) => Object.assign(new URL(url), { port }).href;

/** A logger that keeps its warnings and errors as text. */
export function keptLog() {
  const lines = [];
  const keep = (fields, message) => void lines.push(`${message} ${JSON.stringify(fields)}`);
  return { logger: { ...NO_LOGGER, warn: keep, error: keep }, text: () => lines.join('\n') };
}

/** A connection that is not Doseg's, as an operator's would be. */
export async function operator(url) {
  const client = new pg.Client(Object.assign(new URL(url), { password: PASSWORD }).href).on('error', () => {});
  await client.connect();
  return client;
}

/** An address that leads to a port. When it is silent it drops no connection and passes nothing, as a vanished host. */
export async function startAddress(port) {
  const sockets = [];
  let silent = false;
  let lastWords;
  const server = createServer((client) => {
    sockets.push(client.on('error', () => {}));
    if (silent) return;
    const upstream = connect(port, '127.0.0.1').on('error', () => {});
    sockets.push(upstream);
    client.pipe(upstream).pipe(client);
    client.on('data', (chunk) => lastWords && chunk.includes(lastWords) && fallSilent());
  });
  function fallSilent() {
    [silent, lastWords] = [true, undefined];
    for (const socket of sockets) socket.unpipe().pause();
  }
  await once(server.listen(0, '127.0.0.1'), 'listening');
  return {
    port: server.address().port,
    fallSilent,
    /** Falls silent once it has passed on this text from a client. */
    fallSilentAfter: (text) => void (lastWords = text),
    isSilent: () => silent,
    /** New connections get through again. The old ones stay silent. */
    leadToHealthy: () => void (silent = false),
    stop() {
      server.close();
      for (const socket of sockets) socket.destroy();
    },
  };
}
