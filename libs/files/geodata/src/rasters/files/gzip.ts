import { gunzipSync } from 'node:zlib';
import { messageOf } from '@doseg/fault';
import { LIMITS, checkBytes } from '../limits';
import { type InputFile, corrupt, packedFile, readWhole, truncated } from './input-file';

const SMALLEST_BYTES = 18;

/** The file inside `NAME.gz`, called `NAME`. RFC 1952 puts its size last. */
export function gunzipped(file: InputFile): InputFile {
  if (file.size < SMALLEST_BYTES) throw truncated(file.name, file.size, SMALLEST_BYTES);
  const size = file.read(file.size - 4, 4).readUInt32LE();
  checkBytes(file.name, 'it is truncated, or unpacks to', size, LIMITS.wholeBytes);
  return packedFile(file.name.replace(/\.gz$/i, ''), size, () => {
    const packed = readWhole(file);
    try {
      return gunzipSync(packed, { maxOutputLength: size + 1 });
    } catch (cause) {
      throw corrupt(file.name, `it cannot be unpacked (${messageOf(cause)})`, cause);
    }
  });
}
