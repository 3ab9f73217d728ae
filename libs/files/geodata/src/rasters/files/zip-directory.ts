import { Fault, invalidInput, messageOf } from '@doseg/fault';
import yauzl, { type Entry } from 'yauzl';
import { LIMITS, checkBytes } from '../limits';
import { type InputFile, corrupt } from './input-file';

const END_SIGNATURE = Buffer.from('PK\x05\x06', 'latin1');
const END_BYTES = 22;
const MAX_COMMENT_BYTES = 0xffff;

export interface ZipEntry {
  readonly entry: Entry;
  /** Where its packed bytes start, or why that is unknown. Damage to a member matters only once it is read. */
  readonly start: number | Error;
}

export async function readZipDirectory(zip: InputFile): Promise<ZipEntry[]> {
  try {
    // Decoding the names, yauzl would refuse those that lead out of a folder. Nothing is written to one here.
    const options = { autoClose: false, decodeStrings: false, validateEntrySizes: false };
    const archive = await yauzl.fromRandomAccessReaderPromise(new FileReader(zip), sizeWithoutPadding(zip), options);
    if (archive.entryCount > LIMITS.files) {
      throw invalidInput(`${zip.name}: it holds more than the limit of ${LIMITS.files} files.`);
    }
    const entries: ZipEntry[] = [];
    let directoryBytes = 0;
    for await (const entry of archive.eachEntry()) {
      directoryBytes += entry.fileNameLength + entry.extraFieldLength + entry.fileCommentLength;
      checkBytes(zip.name, 'its directory has at least', directoryBytes, LIMITS.wholeBytes);
      const start = await archive.readLocalFileHeaderPromise(entry, { minimal: true }).then(
        ({ fileDataStart }) => fileDataStart,
        (error: unknown) => error as Error,
      );
      entries.push({ entry, start });
    }
    return entries;
  } catch (cause) {
    throw cause instanceof Fault ? cause : corrupt(zip.name, `its directory is damaged (${messageOf(cause)})`, cause);
  }
}

/** Transfers and archivers may leave bytes after the zip's last record (APPNOTE §4.3.16), which yauzl refuses. */
function sizeWithoutPadding(zip: InputFile): number {
  const tailBytes = Math.min(zip.size, END_BYTES + MAX_COMMENT_BYTES);
  const tail = zip.read(zip.size - tailBytes, tailBytes);
  const end = tailBytes < END_BYTES ? -1 : tail.lastIndexOf(END_SIGNATURE, tailBytes - END_BYTES);
  if (end < 0) {
    throw invalidInput(`${zip.name}: the file is truncated or is not a zip: it has no directory at its end.`);
  }
  const commentBytes = tail.readUInt16LE(end + END_BYTES - 2);
  return zip.size - Math.max(0, tailBytes - end - END_BYTES - commentBytes);
}

class FileReader extends yauzl.RandomAccessReader {
  constructor(private readonly file: InputFile) {
    super();
  }

  override read(
    buffer: Buffer,
    offset: number,
    length: number,
    position: number,
    done: (error: Error | null) => void,
  ): void {
    let error: Error | null = null;
    try {
      this.file.read(position, length).copy(buffer, offset);
    } catch (cause) {
      error = cause as Error;
    }
    process.nextTick(done, error);
  }
}
