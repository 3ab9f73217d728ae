import { Fault } from '@doseg/fault';
import { type Connection, type TlsSource, connect } from '@doseg/grpc';
import type { Logger } from '@doseg/telemetry';
import { ruleOf } from '../access/rule-table';
import type { Plan } from './launcher';
import { SERVICE_NAME_PREFIX } from './limit-calls';

export interface PeerOptions {
  readonly plan: Plan;
  /** The loopback port on which the services of this process call each other, and their secret on it. */
  readonly own: { readonly address: string; readonly token: string };
  readonly tls?: TlsSource;
  readonly patienceMs: number;
  readonly logger: Logger;
}

/** Stands in for a user's missing token, and is refused. With none, the call would have this process's own rights. */
const NO_USER = 'none';

/** The connections from this process's services to others, here or elsewhere. */
export class Peers {
  readonly #connections = new Map<string, Connection>();

  constructor(private readonly options: PeerOptions) {}

  asService(caller: string, service: string): Connection {
    return this.#connect(service, `${SERVICE_NAME_PREFIX}${caller}`);
  }

  forUsers(service: string): Connection {
    return this.#connect(service);
  }

  /** The services that a service calls, and of which every replica has gone silent. */
  silentFor(caller: string): string[] {
    return Object.keys(this.options.plan.addresses).filter((service) =>
      this.#connections.get(keyOf(service, `${SERVICE_NAME_PREFIX}${caller}`))?.isSilent(),
    );
  }

  close(): void {
    for (const connection of this.#connections.values()) connection.close();
  }

  #connect(service: string, actor?: string): Connection {
    const key = keyOf(service, actor);
    const connection = this.#connections.get(key) ?? this.#open(service, actor);
    this.#connections.set(key, connection);
    return connection;
  }

  #open(service: string, actor?: string): Connection {
    const { plan, own, tls, patienceMs, logger } = this.options;
    const isLocal = service in plan.launchers;
    const token = actor === undefined ? NO_USER : isLocal ? own.token : undefined;
    if (isLocal) return connect(own.address, { actor, token, patienceMs });
    const address = plan.addresses[service];
    if (address === undefined) throw new Fault('internal', `The service ${service} has no address.`);
    return connect(address, {
      ...{ actor, token, tls, patienceMs },
      isRepeatable: (rpc) => ruleOf(rpc)?.role === 'reader',
      onSilent: (peer) => logger.warn({ needed: service, peer }, 'A service does not answer; its calls are ended.'),
    });
  }
}

function keyOf(service: string, actor = ''): string {
  return `${actor} ${service}`;
}
