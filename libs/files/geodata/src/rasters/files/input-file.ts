import { closeSync, fstatSync, openSync, readSync } from 'node:fs';
import { type Fault, invalidInput } from '@doseg/fault';
import { fileFault } from '@doseg/file-io';
import { LIMITS, checkBytes } from '../limits';

/** A user's file, on disk or in a zip. Reads are synchronous: a tile takes microseconds, less than a promise's trip. */
export interface InputFile {
  /** Its path, as a message names it. A member of a zip has the zip's path before its own. */
  readonly name: string;
  readonly size: number;
  /** Exactly these bytes, which the caller must not change. A file that ends sooner is a fault. */
  read(offset: number, length: number): Buffer;
  close(): void;
}

export function truncated(name: string, size: number, needed: number): Fault {
  return invalidInput(`${name}: the file is truncated: it has ${size} bytes, and needs at least ${needed}.`);
}

export function corrupt(name: string, why: string, cause?: unknown): Fault {
  return invalidInput(`${name}: the file is corrupt: ${why}.`, cause);
}

export function readWhole(file: InputFile): Buffer {
  checkBytes(file.name, 'the file has', file.size, LIMITS.wholeBytes);
  return file.read(0, file.size);
}

/** It is opened at the first read and stays open, so that a file replaced under a running service is not misread. */
export function diskFile(name: string, size: number): InputFile {
  let descriptor: number | undefined;
  return {
    name,
    size,
    read(offset, length) {
      checkBytes(name, 'the file has', size, LIMITS.fileBytes);
      if (offset + length > size) throw truncated(name, size, offset + length);
      try {
        descriptor ??= openSync(name, 'r');
        const bytes = Buffer.allocUnsafeSlow(length);
        for (let done = 0; done < length;) {
          const count = readSync(descriptor, bytes, done, length - done, offset + done);
          if (count === 0) throw truncated(name, fstatSync(descriptor).size, offset + length);
          done += count;
        }
        return bytes;
      } catch (cause) {
        throw fileFault(name, 'read', cause);
      }
    },
    close() {
      if (descriptor !== undefined) closeSync(descriptor);
      descriptor = undefined;
    },
  };
}

/** A file that is unpacked into memory at the first read, and forgotten when it is closed. */
export function packedFile(name: string, size: number, unpack: () => Buffer): InputFile {
  let bytes: Buffer | undefined;
  return {
    name,
    size,
    read(offset, length) {
      if (offset + length > size) throw truncated(name, size, offset + length);
      bytes ??= unpack();
      return bytes.subarray(offset, offset + length);
    },
    close() {
      bytes = undefined;
    },
  };
}
