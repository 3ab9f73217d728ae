import type { Socket } from 'node:net';
import { ChannelCredentials, type experimental } from '@grpc/grpc-js';
import { joinAddress } from './address';
import { SILENCE_LIMIT_SECONDS, type SilenceWatch, watchSilence } from './silence';

/** The error of a socket whose server has gone silent. */
export const WENT_SILENT = 'The server went silent.';

/** Credentials that drop a connection whose server goes silent. Nothing else in grpc-js is shown a client's sockets. */
export class WatchedCredentials extends ChannelCredentials {
  readonly #watches = new Set<SilenceWatch>();
  readonly #droppedAtMs = new Map<string, number>();

  constructor(
    private readonly inner: ChannelCredentials,
    private readonly onSilent: (replica: string) => void,
  ) {
    super();
  }

  /** Whether a server that has answered before is late with its answer to a probe. */
  isAnyLate(): boolean {
    return [...this.#watches].some((watch) => watch.isLate());
  }

  droppedSince(replica: string, timeMs: number): boolean {
    return (this.#droppedAtMs.get(replica) ?? -Infinity) >= timeMs;
  }

  _isSecure(): boolean {
    return this.inner._isSecure();
  }

  _equals(other: ChannelCredentials): boolean {
    return other === this;
  }

  _createSecureConnector(
    ...parameters: Parameters<ChannelCredentials['_createSecureConnector']>
  ): experimental.SecureConnector {
    const connector = this.inner._createSecureConnector(...parameters);
    return {
      waitForReady: () => connector.waitForReady(),
      getCallCredentials: () => connector.getCallCredentials(),
      destroy: () => connector.destroy(),
      connect: async (tcp) => {
        const replica = joinAddress(tcp.remoteAddress ?? '', tcp.remotePort ?? 0);
        const failed = new Promise<never>((_, reject) => tcp.once('error', reject));
        const handshake = setTimeout(() => this.#drop(tcp, replica), SILENCE_LIMIT_SECONDS * 1000).unref();
        const secured = await Promise.race([connector.connect(tcp), failed]).finally(() => clearTimeout(handshake));
        const watch = watchSilence(secured.socket, () => this.#drop(secured.socket, replica));
        this.#watches.add(watch);
        secured.socket.once('close', () => this.#watches.delete(watch));
        return secured;
      },
    };
  }

  #drop(socket: Socket, replica: string): void {
    this.#droppedAtMs.set(replica, performance.now());
    this.onSilent(replica);
    // For this code grpc-js ends the calls as UNAVAILABLE.
    socket.destroy(Object.assign(new Error(WENT_SILENT), { code: 'ETIMEDOUT' }));
  }
}
