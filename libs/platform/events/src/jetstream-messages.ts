import { type JsMsg, type MsgHdrs, headers as newHeaders } from 'nats';
import type { Message } from './bus';
import type { Delivery } from './transport';

const ID_HEADER = 'nats-msg-id';

export function natsHeaders({ headers }: Message): MsgHdrs {
  const all = newHeaders();
  for (const [name, value] of Object.entries(headers)) all.set(name, value);
  return all;
}

export function messageOf(subject: string, data: Uint8Array, received: MsgHdrs | undefined): Message {
  const entries = [...(received ?? [])].map(([name, values]) => [name.toLowerCase(), values.join(',')] as const);
  const { [ID_HEADER]: id = '', ...headers } = Object.fromEntries(entries);
  return { subject, id, data, headers };
}

export function deliveryOf(received: JsMsg): Delivery {
  return {
    message: messageOf(received.subject, received.data, readableHeaders(received)),
    key: `${received.seq} ${received.info.timestampNanos}`,
    attempt: received.info.deliveryCount,
    acknowledge: () => tell(() => received.ack()),
    handBack: (delayMs) => tell(() => received.nak(delayMs)),
    renewLease: () => tell(() => received.working()),
  };
}

/** The client decodes headers on first use, and throws at broken ones. The body must still reach its consumer. */
function readableHeaders(received: JsMsg): MsgHdrs | undefined {
  try {
    return received.headers;
  } catch {
    return undefined;
  }
}

function tell(send: () => void): void {
  try {
    send();
  } catch {
    // The connection is closed. The lease runs out, and the message comes again.
  }
}
