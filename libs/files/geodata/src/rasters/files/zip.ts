// Only the directory of a zip is read when it is opened, so that limits apply before anything is unpacked, and a
// member that is never needed costs nothing. The layout is that of PKWARE's APPNOTE, §4.3 and §4.5.3.
import { crc32, inflateRawSync } from 'node:zlib';
import { invalidInput, messageOf } from '@doseg/fault';
import { LIMITS, checkBytes } from '../limits';
import { byName, isLitter } from './folder';
import { type InputFile, corrupt, packedFile } from './input-file';

const END_SIGNATURE = Buffer.from('PK\x05\x06', 'latin1');
const END_BYTES = 22;
const MAX_COMMENT_BYTES = 0xffff;
const ZIP64_LOCATOR = 0x07064b50;
const ENTRY_SIGNATURE = 0x02014b50;
const ENTRY_BYTES = 46;
const LOCAL_HEADER_BYTES = 30;
const IN_ZIP64_FIELD = 0xffffffff;
const STORED = 0;
const DEFLATED = 8;

interface Entry {
  readonly name: string;
  readonly encrypted: boolean;
  readonly method: number;
  readonly checksum: number;
  readonly size: number;
  readonly packedSize: number;
  readonly offset: number;
}

/** The files in a zip, by name. Nothing is written to disk. */
export function membersOf(zip: InputFile): InputFile[] {
  const { count, directory } = readDirectory(zip);
  const members: InputFile[] = [];
  for (let i = 0, at = 0; i < count; i++) {
    const { entry, next } = readEntry(zip, directory, at);
    at = next;
    const parts = entry.name.split('/').filter((part) => part !== '.' && part !== '..');
    if (entry.name.endsWith('/') || parts.some(isLitter)) continue;
    const name = `${zip.name}/${entry.name}`;
    members.push(packedFile(name, entry.size, () => unpack(zip, name, entry)));
  }
  return members.sort(byName);
}

function readDirectory(zip: InputFile): { count: number; directory: Buffer } {
  const tailBytes = Math.min(zip.size, END_BYTES + MAX_COMMENT_BYTES);
  const tail = zip.read(zip.size - tailBytes, tailBytes);
  const end = tailBytes < END_BYTES ? -1 : tail.lastIndexOf(END_SIGNATURE, tailBytes - END_BYTES);
  if (end < 0)
    throw invalidInput(`${zip.name}: the file is truncated or is not a zip: it has no directory at its end.`);
  let [count, size, offset] = [tail.readUInt16LE(end + 10), tail.readUInt32LE(end + 12), tail.readUInt32LE(end + 16)];
  if (end >= 20 && tail.readUInt32LE(end - 20) === ZIP64_LOCATOR) {
    const record = zip.read(Number(tail.readBigUInt64LE(end - 12)), 56);
    [count, size, offset] = [32, 40, 48].map((at) => Number(record.readBigUInt64LE(at)));
  }
  if (count > LIMITS.files) throw invalidInput(`${zip.name}: it holds more than the limit of ${LIMITS.files} files.`);
  checkBytes(zip.name, 'its directory has', size, LIMITS.wholeBytes);
  return { count, directory: zip.read(offset, size) };
}

function readEntry(zip: InputFile, directory: Buffer, at: number): { entry: Entry; next: number } {
  if (at + ENTRY_BYTES > directory.length || directory.readUInt32LE(at) !== ENTRY_SIGNATURE) {
    throw corrupt(zip.name, 'its directory is damaged');
  }
  const nameEnd = at + ENTRY_BYTES + directory.readUInt16LE(at + 28);
  const extraEnd = nameEnd + directory.readUInt16LE(at + 30);
  const wide = zip64Values(directory.subarray(nameEnd, extraEnd));
  const [size, packedSize, offset] = [24, 20, 42]
    .map((field) => directory.readUInt32LE(at + field))
    .map((value) => (value === IN_ZIP64_FIELD ? (wide.shift() ?? value) : value));
  const entry = {
    ...{ size, packedSize, offset },
    name: directory
      .toString('utf8', at + ENTRY_BYTES, nameEnd)
      .replaceAll('\\', '/')
      .replace(/\p{Cc}/gu, '?'),
    encrypted: (directory.readUInt16LE(at + 8) & 1) === 1,
    method: directory.readUInt16LE(at + 10),
    checksum: directory.readUInt32LE(at + 16),
  };
  return { entry, next: extraEnd + directory.readUInt16LE(at + 32) };
}

function zip64Values(extra: Buffer): number[] {
  for (let at = 0; at + 4 <= extra.length; at += 4 + extra.readUInt16LE(at + 2)) {
    if (extra.readUInt16LE(at) !== 1) continue;
    const field = extra.subarray(at + 4, at + 4 + extra.readUInt16LE(at + 2));
    return Array.from({ length: field.length >> 3 }, (_, i) => Number(field.readBigUInt64LE(8 * i)));
  }
  return [];
}

function unpack(
  zip: InputFile,
  name: string,
  { encrypted, method, checksum, size, packedSize, offset }: Entry,
): Buffer {
  if (encrypted) throw invalidInput(`${name}: it is protected by a password. Unpack the zip and give the folder.`);
  if (method !== STORED && method !== DEFLATED) {
    throw invalidInput(`${name}: zip method ${method} is not supported. Unpack the zip and give the folder.`);
  }
  checkBytes(name, 'it unpacks to', Math.max(size, packedSize), LIMITS.wholeBytes);
  const header = zip.read(offset, LOCAL_HEADER_BYTES);
  let bytes = zip.read(offset + LOCAL_HEADER_BYTES + header.readUInt16LE(26) + header.readUInt16LE(28), packedSize);
  try {
    if (method === DEFLATED) bytes = inflateRawSync(bytes, { maxOutputLength: size + 1, chunkSize: size + 64 });
  } catch (cause) {
    throw corrupt(name, `it cannot be unpacked (${messageOf(cause)})`, cause);
  }
  if (bytes.length !== size || crc32(bytes) !== checksum) throw corrupt(name, 'its checksum is wrong');
  return bytes;
}
