import { invalidInput, messageOf } from '@doseg/fault';

/** A message's protobuf body. One that cannot be decoded is invalid input, which parks it. */
export function decodeBody<Body>(type: { decode(bytes: Uint8Array): Body }, data: Uint8Array): Body {
  try {
    return type.decode(data);
  } catch (cause) {
    throw invalidInput(`The message is not the protobuf that its subject calls for: ${messageOf(cause)}.`, cause);
  }
}
