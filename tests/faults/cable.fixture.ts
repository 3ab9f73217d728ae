import { once } from 'node:events';
import { connect, createServer } from 'node:net';

/**
 * Relays a loopback port to a server, and can be cut as a network is: nothing arrives any more, and neither end is told.
 * Connections that were open during a cut stay dead after it.
 */
export async function cableTo(address, { host = '127.0.0.1', port = 0 } = {}) {
  const target = new URL(address.includes('://') ? address : `tcp://${address}`);
  const sockets = new Set();
  let isCut = false;
  const keep = (socket) => (sockets.add(socket), socket.on('error', () => socket.destroy()));
  const server = createServer({ noDelay: true, pauseOnConnect: true }, (near) => {
    keep(near);
    if (!isCut) near.pipe(keep(connect({ host: target.hostname, port: +target.port, noDelay: true }))).pipe(near);
  });
  await once(server.listen(port, host), 'listening');
  return {
    address: `${host}:${server.address().port}`,
    port: server.address().port,
    cut() {
      isCut = true;
      for (const socket of sockets) socket.unpipe().pause();
    },
    mend: () => void (isCut = false),
    close() {
      server.close();
      for (const socket of sockets) socket.destroy();
    },
  };
}
