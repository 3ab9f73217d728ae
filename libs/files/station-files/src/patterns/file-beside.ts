import { stat } from 'node:fs/promises';
import { dirname, resolve } from 'node:path';
import { invalidInput } from '@doseg/fault';
import { readInputFile } from '@doseg/file-io';
import { MAX_PATTERN_FILE_BYTES } from '../limits';

/** A file that a register names. A pipe or a device is refused, since reading one may never end. */
export async function readFileBeside(registerPath: string, name: string): Promise<Uint8Array> {
  const path = resolve(dirname(registerPath), name.replaceAll('\\', '/'));
  const found = await stat(path).catch(() => undefined);
  if (found && !found.isFile()) throw invalidInput(`${path}: it is not an ordinary file.`);
  return readInputFile(path, MAX_PATTERN_FILE_BYTES);
}
