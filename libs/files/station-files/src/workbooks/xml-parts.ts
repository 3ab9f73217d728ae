import { buffer } from 'node:stream/consumers';
import { crc32 } from 'node:zlib';
import { Fault } from '@doseg/fault';
import { type Entry, fromBufferPromise } from 'yauzl';
import { MAX_UNPACKED_BYTES } from '../limits';
import { damaged, tooLargeUnpacked } from './faults';
import { withinDepth } from './xml-depth';

/**
 * The XML files of a ZIP archive, by path. SheetJS would unpack any size, and checks no checksum.
 * yauzl unpacks no more than an entry declares, so the declared sizes bound the memory.
 */
export async function xmlParts(bytes: Uint8Array, fileName: string): Promise<Map<string, string>> {
  try {
    const zip = await fromBufferPromise(Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length));
    const entries: Entry[] = [];
    for await (const entry of zip.eachEntry()) if (/\.(xml|rels)$/i.test(entry.fileName)) entries.push(entry);
    const totalBytes = entries.reduce((sum, entry) => sum + entry.uncompressedSize, 0);
    if (totalBytes > MAX_UNPACKED_BYTES) throw tooLargeUnpacked(fileName);

    const parts = new Map<string, string>();
    for (const entry of entries) {
      const content = await buffer(withinDepth(await zip.openReadStreamPromise(entry), fileName));
      if (crc32(content) !== entry.crc32) throw damaged(fileName);
      parts.set(entry.fileName.toLowerCase(), content.toString());
    }
    return parts;
  } catch (cause) {
    throw cause instanceof Fault ? cause : damaged(fileName, cause);
  }
}
