import { invalidInput } from '@doseg/fault';
import { MAX_XML_DEPTH } from '../limits';

const [OPEN, CLOSE, SLASH, BANG, QUESTION] = Buffer.from('<>/!?');

/** Passes XML on as it is unpacked, and refuses it as soon as it is nested too deeply. */
export async function* withinDepth(chunks: AsyncIterable<Buffer>, fileName: string): AsyncGenerator<Buffer> {
  let [depth, previous, inOpeningTag] = [0, 0, false];
  for await (const chunk of chunks) {
    for (const byte of chunk) {
      if (previous === OPEN) {
        inOpeningTag = byte !== SLASH && byte !== BANG && byte !== QUESTION;
        if (byte === SLASH && depth > 0) depth--;
      } else if (byte === CLOSE && inOpeningTag) {
        inOpeningTag = false;
        if (previous !== SLASH && ++depth > MAX_XML_DEPTH) {
          throw invalidInput(`${fileName}: its XML is nested deeper than the limit of ${MAX_XML_DEPTH} levels.`);
        }
      }
      previous = byte;
    }
    yield chunk;
  }
}
