// The generated code calls these in place of its own copies: see tools/build/contracts.mjs.
import { BinaryWriter } from '@bufbuild/protobuf/wire';
import { bytesOf } from '@doseg/runtime';

export { bytesOf };

interface MessageType<Message> {
  encode(message: Message, writer: BinaryWriter): BinaryWriter;
}

/** A writer keeps its buffer, so one that is used again need not grow. */
let idleWriter: BinaryWriter | undefined;

export function serialise<Message>(type: MessageType<Message>, message: Message): Buffer {
  const writer = idleWriter ?? new BinaryWriter();
  // One that fails halfway is not used again.
  idleWriter = undefined;
  const bytes = type.encode(message, writer).finish();
  idleWriter = writer;
  return bytesOf(bytes);
}
