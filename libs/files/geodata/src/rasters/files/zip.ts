// Only the directory of a zip is read when it is opened, so that limits apply before anything is unpacked, and a
// member that is never needed is never unpacked.
import { crc32, inflateRawSync } from 'node:zlib';
import { invalidInput, messageOf } from '@doseg/fault';
import { LIMITS, checkBytes } from '../limits';
import { byName, isLitter } from './folder';
import { type InputFile, corrupt, packedFile } from './input-file';
import type { ZipEntry } from './zip-directory';

const STORED = 0;
const DEFLATED = 8;

/** The files in a zip, by name. Nothing is written to disk. */
export async function membersOf(zip: InputFile): Promise<InputFile[]> {
  const { readZipDirectory } = await import('./zip-directory');
  const members: InputFile[] = [];
  for (const member of await readZipDirectory(zip)) {
    const path = member.entry.fileNameRaw
      .toString()
      .replaceAll('\\', '/')
      .replace(/\p{Cc}/gu, '?');
    const parts = path.split('/').filter((part) => part !== '.' && part !== '..');
    if (path.endsWith('/') || parts.some(isLitter)) continue;
    const name = `${zip.name}/${path}`;
    members.push(packedFile(name, member.entry.uncompressedSize, () => unpack(zip, name, member)));
  }
  return members.sort(byName);
}

/** yauzl's streams verify no checksum, and a member is read synchronously, like any file. */
function unpack(zip: InputFile, name: string, { entry, start }: ZipEntry): Buffer {
  const { compressionMethod: method, uncompressedSize: size, compressedSize } = entry;
  if (entry.isEncrypted()) {
    throw invalidInput(`${name}: it is protected by a password. Unpack the zip and give the folder.`);
  }
  if (method !== STORED && method !== DEFLATED) {
    throw invalidInput(`${name}: zip method ${method} is not supported. Unpack the zip and give the folder.`);
  }
  checkBytes(name, 'it unpacks to', Math.max(size, compressedSize), LIMITS.wholeBytes);
  if (typeof start !== 'number') throw corrupt(name, `its header is damaged (${start.message})`, start);
  let bytes = zip.read(start, compressedSize);
  try {
    if (method === DEFLATED) bytes = inflateRawSync(bytes, { maxOutputLength: size + 1, chunkSize: size + 64 });
  } catch (cause) {
    throw corrupt(name, `it cannot be unpacked (${messageOf(cause)})`, cause);
  }
  if (bytes.length !== size || crc32(bytes) !== entry.crc32) throw corrupt(name, 'its checksum is wrong');
  return bytes;
}
