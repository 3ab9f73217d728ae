import type { Http2Session } from 'node:http2';
import type { Socket } from 'node:net';

/** A peer that sends nothing for this long, although it is asked to, is taken for gone. A busy one answers sooner. */
export const SILENCE_LIMIT_SECONDS = 20;

export interface SilenceWatch {
  /** Whether a peer that has answered before has left the last probe unanswered for a second or more. */
  isLate(): boolean;
  stop(): void;
}

/**
 * Probes an HTTP/2 connection whenever it has been quiet for a second, and calls back if it stays so.
 * It counts ticks and reads no clock, so that a pause of this process is not held against the peer.
 */
export function watchSilence(socket: Socket, onSilent: () => void): SilenceWatch {
  let bytesRead = socket.bytesRead;
  let quietSeconds = 0;
  const timer = setInterval(() => {
    const session = sessionOn(socket);
    quietSeconds = socket.bytesRead === bytesRead ? quietSeconds + 1 : 0;
    bytesRead = socket.bytesRead;
    if (!session || session.destroyed) stop();
    else if (quietSeconds >= SILENCE_LIMIT_SECONDS) {
      stop();
      onSilent();
    } else if (quietSeconds > 0) probe(session);
  }, 1000).unref();
  const stop = (): void => clearInterval(timer);
  return { isLate: () => quietSeconds > 1 && bytesRead > 0, stop };
}

/**
 * Sends an empty SETTINGS frame, which every HTTP/2 peer must acknowledge (RFC 9113 §6.5.3). gRPC's keepalive will not
 * do: Node.js fails a PING once the server has asked for a reconnection, and grpc-js then drops the calls in progress.
 */
function probe(session: Http2Session): void {
  if (!session.pendingSettingsAck) session.settings({});
}

/** grpc-js keeps its sessions to itself, but Node.js notes each on its socket, under a key that varies by release. */
function sessionOn(socket: Socket): Http2Session | undefined {
  return Reflect.ownKeys(socket)
    .map((key): unknown => Reflect.get(socket, key))
    .find(
      (value): value is Http2Session => typeof value === 'object' && value !== null && 'pendingSettingsAck' in value,
    );
}
