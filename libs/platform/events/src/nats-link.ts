import { EventEmitter } from 'node:events';
import { Fault, messageOf } from '@doseg/fault';
import type { Logger } from '@doseg/telemetry';
import { type ConnectionOptions, Events, type NatsConnection, connect } from 'nats';
import { natsFault } from './nats-faults';
import { pause } from './pause';

const RETRY_DELAY_MS = 250;
const ATTEMPTS_PER_WARNING = 120;

interface LinkEvents {
  /** A new connection, which has no subscriptions yet. */
  opened: [NatsConnection];
  /** Also after each reconnection, when the server may have lost everything. */
  connected: [];
  disconnected: [];
}

/** A connection to NATS that is made when the server appears, and made again for as long as the link is open. */
export class NatsLink extends EventEmitter<LinkEvents> {
  private connection?: NatsConnection;
  private up = false;
  private readonly closing = new AbortController();
  private readonly finished: Promise<void>;

  constructor(
    private readonly options: ConnectionOptions,
    private readonly logger: Logger,
  ) {
    super();
    this.setMaxListeners(0);
    this.finished = this.run();
  }

  get connected(): boolean {
    return this.up;
  }

  /** The connection, also while it is reconnecting. */
  get current(): NatsConnection | undefined {
    return this.connection?.isClosed() ? undefined : this.connection;
  }

  /** Runs work on the live connection. Whatever goes wrong there is a matter of the server. */
  async use<Result>(work: (connection: NatsConnection) => Promise<Result>): Promise<Result> {
    if (!this.up || !this.connection) throw new Fault('unavailable', 'NATS cannot be reached.');
    let onDisconnected = (): void => undefined;
    const broken = new Promise<never>((_, reject) => {
      onDisconnected = () => reject(new Error('the connection broke'));
    });
    this.once('disconnected', onDisconnected);
    try {
      return await Promise.race([work(this.connection), broken]);
    } catch (cause) {
      throw natsFault(cause);
    } finally {
      this.off('disconnected', onDisconnected);
    }
  }

  async close(): Promise<void> {
    this.closing.abort();
    // Acknowledgements may still be in the buffer.
    await this.use((connection) => connection.flush()).catch(() => undefined);
    await this.connection?.close();
    await this.finished;
  }

  private async run(): Promise<void> {
    const { signal } = this.closing;
    for (let failures = 0; !signal.aborted;) {
      try {
        await this.serve(await connect(this.options));
        failures = 0;
      } catch (error) {
        if (failures++ % ATTEMPTS_PER_WARNING === 0)
          this.logger.warn({ reason: messageOf(error) }, 'Waiting for NATS.');
      }
      await pause(RETRY_DELAY_MS, signal);
    }
  }

  /** The client reconnects by itself, but gives up when it is refused twice. */
  private async serve(connection: NatsConnection): Promise<void> {
    if (this.closing.signal.aborted) return connection.close();
    this.connection = connection;
    this.emit('opened', connection);
    this.setUp(true);
    void this.follow(connection);
    await connection.closed();
    this.setUp(false);
  }

  private async follow(connection: NatsConnection): Promise<void> {
    for await (const { type, data } of connection.status()) {
      if (type === Events.Disconnect) this.setUp(false);
      if (type === Events.Reconnect) this.setUp(true);
      if (type === Events.Error) this.logger.warn({ reason: data }, 'NATS reports an error.');
    }
  }

  private setUp(up: boolean): void {
    if (this.up === up) return;
    this.up = up;
    if (up) this.logger.info({}, 'Connected to NATS.');
    else if (!this.closing.signal.aborted) this.logger.warn({}, 'Lost NATS; reconnecting.');
    this.emit(up ? 'connected' : 'disconnected');
  }
}
