import { Fault } from '@doseg/fault';
import { type Client, connectivityState } from '@grpc/grpc-js';
import { type Dialled, dial } from './dial';
import { SILENCE_LIMIT_SECONDS } from './silence';
import type { TlsSource } from './tls';
import { silenceFault } from './transport-faults';

const { CONNECTING, IDLE, READY } = connectivityState;

export interface ChannelOptions {
  /** Without it the connection is plain text. */
  readonly tls?: TlsSource;
  /** The name that the server's certificate must bear, where it is not the address's host. */
  readonly serverName?: string;
  /** How long a call waits for a server that is not there, as while it restarts. By default it fails at once. */
  readonly patienceMs?: number;
  /** Told the host:port of a server that is given up because it does not answer. */
  readonly onSilent?: (replica: string) => void;
}

/** The HTTP/2 connections to one address, made anew when the certificates are renewed or no server answers. */
export class Channel {
  #dialled: Dialled;
  #closed = false;
  #wentSilent = false;
  #since = { state: IDLE, seconds: 0 };
  readonly #timer = setInterval(() => this.#limitConnecting(), 1000).unref();

  constructor(
    readonly address: string,
    private readonly options: ChannelOptions,
  ) {
    this.#dialled = this.#dial();
  }

  /** The client for a call, once the server is there or patience has run out. */
  async ready(deadlineMs = Infinity, signal?: AbortSignal): Promise<Dialled> {
    const endMs = Math.min(deadlineMs, Date.now() + (this.options.patienceMs ?? 0));
    let metSilence = false;
    while (!this.isConnected() && !signal?.aborted && Date.now() < endMs) {
      const dialled = this.#current();
      await waitForReady(dialled.client, endMs, signal);
      metSilence ||= dialled.givenUp ?? false;
    }
    if (metSilence && !signal?.aborted && this.#state() === CONNECTING) throw silenceFault(this.address);
    return this.#current();
  }

  isConnected(): boolean {
    return !this.#closed && this.#state() === READY;
  }

  isAnswering(): boolean {
    return this.isConnected() && !this.#dialled.watched.isAnyLate();
  }

  isSilent(): boolean {
    return !this.isConnected() && this.#wentSilent;
  }

  close(): void {
    this.#closed = true;
    clearInterval(this.#timer);
    this.#dialled.client.close();
  }

  /** grpc-js has no limit on connecting, and meanwhile does not look the name up again. */
  #limitConnecting(): void {
    const state = this.#dialled.client.getChannel().getConnectivityState(false);
    if (state === READY) this.#wentSilent = false;
    this.#since = { state, seconds: state === this.#since.state ? this.#since.seconds + 1 : 1 };
    if (state === READY || state === IDLE || this.#since.seconds < SILENCE_LIMIT_SECONDS) return;
    if (state === CONNECTING) {
      this.#dialled.givenUp = true;
      this.#noteSilence(this.address);
    }
    this.#redial();
  }

  #noteSilence(replica: string): void {
    this.#wentSilent = true;
    if (!this.#closed) this.options.onSilent?.(replica);
  }

  #state(): connectivityState {
    return this.#current().client.getChannel().getConnectivityState(true);
  }

  #current(): Dialled {
    if (this.#closed) throw new Fault('unavailable', `The connection to ${this.address} is closed.`);
    if (this.options.tls?.() !== this.#dialled.material) this.#redial();
    return this.#dialled;
  }

  /** Calls in progress run to their end on the old connections. */
  #redial(): void {
    const { client } = this.#dialled;
    this.#dialled = this.#dial();
    this.#since = { state: IDLE, seconds: 0 };
    client.close();
  }

  #dial(): Dialled {
    const { tls, serverName } = this.options;
    return dial(this.address, { material: tls?.(), serverName }, (replica) => this.#noteSilence(replica));
  }
}

function waitForReady(client: Client, endMs: number, signal?: AbortSignal): Promise<void> {
  return new Promise((resolve) => {
    const stopWaiting = (): void => {
      signal?.removeEventListener('abort', stopWaiting);
      resolve();
    };
    signal?.addEventListener('abort', stopWaiting);
    client.waitForReady(endMs, stopWaiting);
  });
}
