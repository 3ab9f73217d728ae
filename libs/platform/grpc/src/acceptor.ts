import { type Server, type Socket, createServer } from 'node:net';
import { createServer as createTlsServer } from 'node:tls';
import type { TlsSource } from './tls';

export interface ServerTls {
  readonly source: TlsSource;
  /** Whether a caller without a certificate is turned away, or let in to show a token. */
  readonly requireCertificate: boolean;
}

/** TCP's keepalive frees the calls of a caller that has vanished, and keeps a quiet watch open through a load balancer. */
const SOCKETS = { noDelay: true, keepAlive: true, keepAliveInitialDelay: 30_000 };

/** Accepts connections. grpc-js's own listener can neither renew its certificate nor make the caller's optional. */
export function createAcceptor(tls: ServerTls | undefined, accept: (socket: Socket) => void): Server {
  if (!tls) return createServer(SOCKETS, accept);
  let material = tls.source();
  const options = {
    ...material,
    ...SOCKETS,
    ALPNProtocols: ['h2'],
    handshakeTimeout: 30_000,
    requestCert: material.ca !== undefined,
    rejectUnauthorized: tls.requireCertificate,
  };
  const server = createTlsServer(options, accept);
  server.on('tlsClientError', (_, socket) => socket.destroy());
  return server.prependListener('connection', () => {
    if (tls.source() === material) return;
    material = tls.source();
    server.setSecureContext(material);
  });
}
