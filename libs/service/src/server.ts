import { promisify } from 'node:util';
import { Fault, messageOf } from '@doseg/fault';
import { Server, ServerCredentials, type ServiceDefinition } from '@grpc/grpc-js';
import { type ServiceBinding, toGrpcHandler } from './handlers';
import { TRANSPORT_OPTIONS } from './transport';

export interface RunningServer {
  /** host:port, with the port that was really taken. */
  readonly address: string;
  add(binding: ServiceBinding): void;
  /** Cancels the calls in progress. */
  stop(): void;
}

/** Listens, by default on a free loopback port. Services are added afterwards, since they may need the address. */
export async function listen({ host = '127.0.0.1', port = 0 } = {}): Promise<RunningServer> {
  const server = new Server(TRANSPORT_OPTIONS);
  const bind = promisify(server.bindAsync.bind(server));
  const taken = await bind(`${host}:${port}`, ServerCredentials.createInsecure()).catch((cause: unknown) => {
    throw new Fault('unavailable', `Cannot listen on ${host}:${port}: ${messageOf(cause)}`, { cause });
  });
  return {
    address: `${host}:${taken}`,
    add({ definition, handlers }) {
      const adapted = Object.entries(definition).map(
        ([name, rpc]) => [name, toGrpcHandler(rpc, handlers[name])] as const,
      );
      server.addService(definition as ServiceDefinition, Object.fromEntries(adapted));
    },
    stop: () => server.forceShutdown(),
  };
}
