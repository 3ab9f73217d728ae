import { Fault } from '@doseg/fault';
import { SILENCE_LIMIT_SECONDS } from './silence';
import { WENT_SILENT } from './watched-credentials';

const NOT_CONNECTED = /^(?:.*No connection established\. Last error: (?:Error: )?|(?=Name resolution failed))(.*)/s;
/** grpc-js calls most errors of a socket internal, such as a host that has become unreachable. */
const BROKEN_SOCKET = /^Received RST_STREAM .* internal client error: ((?:read|write) E[A-Z]+)$/;
const TOO_LARGE = /^Received message larger than max \((\d+) vs\.? (\d+)\)/;

export function silenceFault(address: string, cause?: Fault): Fault {
  const reason = `it has not answered for ${SILENCE_LIMIT_SECONDS} s. It may be stopped, or the network cut`;
  return unreachable(address, reason, cause);
}

/** A failure of the transport, with the right code and in words that name the address. Any other is returned as it is. */
export function explained(fault: Fault, address: string): Fault {
  const { code, message } = fault;
  if (code === 'unavailable' && message.includes(WENT_SILENT)) return silenceFault(address, fault);

  const reason = code === 'unavailable' ? NOT_CONNECTED.exec(message)?.[1] : BROKEN_SOCKET.exec(message)?.[1];
  if (reason !== undefined) return unreachable(address, inPlainWords(reason), fault);

  // It has the status of an overload, but calling again will not help.
  const sizes = code === 'overloaded' ? TOO_LARGE.exec(message) : null;
  if (!sizes) return fault;
  const [sizeMib, limitMib] = [sizes[1], sizes[2]].map((bytes) => Math.ceil((10 * Number(bytes)) / 2 ** 20) / 10);
  const text = `A message of ${sizeMib} MiB in a call to ${address} is over the limit of ${limitMib} MiB.`;
  return new Fault('invalid-input', `${text} A server's limit is DOSEG_MAX_MESSAGE_MIB.`, { cause: fault });
}

function unreachable(address: string, reason: string, cause?: Fault): Fault {
  return new Fault('unavailable', `Cannot reach Doseg at ${address}: ${reason}.`, { cause });
}

/** What grpc-js and OpenSSL say when no server is there, or only one end uses TLS. */
function inPlainWords(reason: string): string {
  const cause = reason
    .replace(/\.?\s*Resolution note:.*$/s, '')
    .replace(/ \(\d{4}-.*Z\)$/, '')
    .trim();
  if (cause.includes('ECONNREFUSED')) return 'nothing listens there. Check the address, and that doseg serve is ready';
  if (/wrong version number|packet length too long/.test(cause)) return 'it does not use TLS';
  return cause === 'Failed to connect' ? 'it closed the connection. It may need TLS, or a client certificate' : cause;
}
