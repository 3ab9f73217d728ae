import { isIP } from 'node:net';
import { checkServerIdentity, createSecureContext } from 'node:tls';
import { Fault } from '@doseg/fault';
import { Client, connectivityState, credentials } from '@grpc/grpc-js';
import { hostOf } from './address';
import type { TlsMaterial, TlsSource } from './tls';
import { CLIENT_TRANSPORT } from './transport';

export interface ChannelOptions {
  /** Without it the connection is plain text. */
  readonly tls?: TlsSource;
  /** The name that the server's certificate must bear, where it is not the address's host. */
  readonly serverName?: string;
  /** How long a call waits for a server that is not there, as while it restarts. By default it fails at once. */
  readonly patienceMs?: number;
}

/** The HTTP/2 connections to one address, made anew when the certificates are renewed. */
export class Channel {
  #client: Client;
  #material?: TlsMaterial;
  #closed = false;

  constructor(
    readonly address: string,
    private readonly options: ChannelOptions,
  ) {
    this.#client = this.#open();
  }

  /** The client for a call, once the server is there or patience has run out. */
  async ready(deadlineMs = Infinity, signal?: AbortSignal): Promise<Client> {
    const { patienceMs } = this.options;
    const client = this.#current();
    const isReady = client.getChannel().getConnectivityState(true) === connectivityState.READY;
    if (isReady || patienceMs === undefined || signal?.aborted) return client;
    await new Promise<void>((resolve) => {
      const stopWaiting = (): void => {
        signal?.removeEventListener('abort', stopWaiting);
        resolve();
      };
      signal?.addEventListener('abort', stopWaiting);
      client.waitForReady(Math.min(deadlineMs, Date.now() + patienceMs), stopWaiting);
    });
    return this.#current();
  }

  /** A failure to connect, in words that name the address. Any other fault is returned as it is. */
  explained(fault: Fault): Fault {
    const failure = /^(?:.*No connection established\. Last error: (?:Error: )?|(?=Name resolution failed))(.*)/s;
    const reason = fault.code === 'unavailable' ? failure.exec(fault.message)?.[1] : undefined;
    if (reason === undefined) return fault;
    const cause = reason.replace(/\.?\s*Resolution note:.*$/s, '').replace(/ \(\d{4}-.*Z\)$/, '');
    return new Fault('unavailable', `Cannot reach Doseg at ${this.address}: ${inPlainWords(cause.trim())}.`, {
      cause: fault,
    });
  }

  close(): void {
    this.#closed = true;
    this.#client.close();
  }

  #current(): Client {
    if (this.#closed) throw new Fault('unavailable', `The connection to ${this.address} is closed.`);
    if (this.options.tls?.() !== this.#material) {
      // Calls in progress run to their end on the old connections.
      this.#client.close();
      this.#client = this.#open();
    }
    return this.#client;
  }

  #open(): Client {
    this.#material = this.options.tls?.();
    if (!this.#material) return new Client(this.address, credentials.createInsecure(), CLIENT_TRANSPORT);
    const name = this.options.serverName ?? hostOf(this.address) ?? this.address;
    const security = credentials.createFromSecureContext(createSecureContext(this.#material), {
      checkServerIdentity: (_, certificate) => checkServerIdentity(name, certificate),
    });
    // TLS announces the name that it expects, and an IP address may not be announced.
    const announced = isIP(name) ? 'doseg' : name;
    return new Client(this.address, security, { ...CLIENT_TRANSPORT, 'grpc.ssl_target_name_override': announced });
  }
}

/** What grpc-js and OpenSSL say when no server is there, or only one end uses TLS. */
function inPlainWords(cause: string): string {
  if (cause.includes('ECONNREFUSED')) return 'nothing listens there. Check the address, and that doseg serve is ready';
  if (/wrong version number|packet length too long/.test(cause)) return 'it does not use TLS';
  return cause === 'Failed to connect' ? 'it closed the connection. It may need TLS, or a client certificate' : cause;
}
