import type { Socket } from 'node:net';
import { setTimeout as sleep } from 'node:timers/promises';
import { Fault } from '@doseg/fault';
import { Server, ServerCredentials, type ServiceDefinition } from '@grpc/grpc-js';
import { type ServerTls, createAcceptor } from './acceptor';
import { bindPort } from './bind-port';
import type { ServiceBinding } from './handlers';
import { type IncomingCall, type Interceptor, chain } from './interceptor';
import { toGrpcHandler } from './serve-call';
import { TRANSPORT_OPTIONS } from './transport';

export interface ListenOptions {
  readonly host?: string;
  readonly port?: number;
  readonly tls?: ServerTls;
  readonly interceptors?: readonly Interceptor[];
  /** Callers are asked to reconnect after this long, and so look the name up again and find new replicas. */
  readonly maxConnectionAgeMs?: number;
  /** The largest request. The default of 32 has room for 10,000 stations, each with a pattern of 360 values. */
  readonly maxMessageMib?: number;
}

/** A service in grpc-js's own form, such as health or reflection. No interceptor sees its calls. */
export interface StandardService {
  addToServer(server: Server): void;
}

export interface RunningServer {
  /** host:port, with the port that was really taken. */
  readonly address: string;
  add(binding: ServiceBinding): void;
  addStandard(service: StandardService): void;
  /** Takes no new calls, gives those in progress this long to finish, and stops. */
  drain(graceMs: number): Promise<void>;
  /** Cancels the calls in progress. */
  stop(): void;
}

export const SHUTTING_DOWN = new Fault('unavailable', 'The service is shutting down. Call again.');

const POLL_MS = 25;
/** How long the last answers have to leave. A health watch would otherwise hold its connection for the whole grace. */
const FLUSH_MS = 2000;

/** Listens, by default on a free loopback port. Services are added afterwards, since they may need the address. */
export async function listen(options: ListenOptions = {}): Promise<RunningServer> {
  const { host = '127.0.0.1', port = 0, tls, interceptors = [], maxConnectionAgeMs, maxMessageMib = 32 } = options;
  const server = new Server({
    ...TRANSPORT_OPTIONS,
    'grpc.max_connection_age_ms': maxConnectionAgeMs,
    'grpc.max_receive_message_length': maxMessageMib << 20,
  });
  const injector = server.createConnectionInjector(ServerCredentials.createInsecure());
  const sockets = new Set<Socket>();
  const socketsByPeer = new Map<string, Socket>();
  const acceptor = createAcceptor(tls, (socket) => {
    const peer = `${socket.remoteAddress ?? ''}:${socket.remotePort ?? ''}`;
    sockets.add(socket.once('close', () => sockets.delete(socket)));
    socketsByPeer.set(
      peer,
      socket.once('close', () => socketsByPeer.delete(peer)),
    );
    injector.injectConnection(socket);
  });

  const calls = new Set<IncomingCall>();
  const track: Interceptor = (call, proceed) => {
    calls.add(call);
    return proceed({ ...call, socket: socketsByPeer.get(call.peer) }).finally(() => calls.delete(call));
  };
  const around = chain([track, ...interceptors]);

  function stop(): void {
    acceptor.close();
    server.forceShutdown();
    for (const socket of sockets) socket.destroy();
  }

  return {
    address: await bindPort(acceptor, host, port),
    add({ definition, handlers }) {
      const adapted = Object.entries(definition).map(
        ([name, rpc]) => [name, toGrpcHandler(rpc, handlers[name], around)] as const,
      );
      server.addService(definition as ServiceDefinition, Object.fromEntries(adapted));
    },
    addStandard: (service) => service.addToServer(server),
    async drain(graceMs) {
      const endMs = performance.now() + graceMs;
      acceptor.close();
      server.tryShutdown(() => undefined);
      // A call that was on its way may still arrive, so idleness counts only when the connections have had time to close.
      do {
        await until(() => calls.size === 0, endMs - performance.now());
        if (performance.now() >= endMs) for (const call of calls) call.abort(SHUTTING_DOWN);
        await until(() => sockets.size === 0, FLUSH_MS);
      } while (calls.size > 0 && performance.now() < endMs);
      stop();
    },
    stop,
  };
}

async function until(isDone: () => boolean, limitMs: number): Promise<void> {
  const endMs = performance.now() + limitMs;
  while (!isDone() && performance.now() < endMs) await sleep(POLL_MS);
}
