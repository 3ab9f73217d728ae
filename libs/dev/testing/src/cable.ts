import { once } from 'node:events';
import { type AddressInfo, type Socket, connect, createServer } from 'node:net';

/** Relays a loopback port to a server, and can go silent as a network does: nothing arrives, and neither end is told. */
export interface Cable {
  readonly address: string;
  readonly port: number;
  /** Connections that are open during a cut stay dead after it. */
  cut(): void;
  mend(): void;
  /** Holds everything back until the promise is fulfilled. It then arrives late, as TCP delivers it after a partition. */
  stallUntil(end: Promise<unknown>): void;
  close(): void;
}

export async function cableTo(address: string, { host = '127.0.0.1', port = 0 } = {}): Promise<Cable> {
  const target = new URL(address.includes('://') ? address : `tcp://${address}`);
  const sockets = new Set<Socket>();
  const dead = new WeakSet<Socket>();
  let isCut = false;
  let stalls: Promise<unknown> = Promise.resolve();

  const keep = (socket: Socket): Socket => {
    sockets.add(socket);
    return socket.on('error', () => socket.destroy()).on('close', () => sockets.delete(socket));
  };
  const relay = (from: Socket, to: Socket): void => {
    const pass = (deliver: () => void): void => void stalls.then(() => dead.has(from) || deliver());
    from.on('data', (chunk: Buffer) => pass(() => to.write(chunk)));
    from.on('end', () => pass(() => to.end()));
    from.on('close', () => pass(() => to.destroySoon()));
  };
  const options = { noDelay: true, allowHalfOpen: true };
  const server = createServer(options, (near) => {
    keep(near);
    if (isCut) return;
    const far = keep(connect({ ...options, host: target.hostname, port: Number(target.port) }));
    relay(near, far);
    relay(far, near);
  });
  await once(server.listen(port, host), 'listening');
  const bound = (server.address() as AddressInfo).port;
  return {
    address: `${host}:${bound}`,
    port: bound,
    cut() {
      isCut = true;
      for (const socket of sockets) dead.add(socket);
    },
    mend: () => void (isCut = false),
    stallUntil: (end) => void (stalls = stalls.then(() => end)),
    close() {
      server.close();
      for (const socket of sockets) socket.destroy();
    },
  };
}
