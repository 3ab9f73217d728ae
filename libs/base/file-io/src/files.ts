import { randomUUID } from 'node:crypto';
import { mkdir, open, rename, rm, writeFile } from 'node:fs/promises';
import { basename, dirname, join } from 'node:path';
import { Fault, invalidInput, messageOf } from '@doseg/fault';

const REASONS: Partial<Record<string, string>> = {
  ENOENT: 'there is no such file',
  EACCES: 'permission is denied',
  EISDIR: 'it is a folder, not a file',
  ENOTDIR: 'a part of its path is a file, not a folder',
  EEXIST: 'a part of its path is a file, not a folder',
  ENOSPC: 'the disk is full',
  EROFS: 'the file system is read-only',
};

/** A failure of the file system, in a user's words. */
export function fileFault(path: string, action: 'read' | 'write', cause: unknown): Fault {
  if (cause instanceof Fault) return cause;
  const code = (cause as NodeJS.ErrnoException).code ?? '';
  const message = `${path}: cannot ${action} it: ${REASONS[code] ?? messageOf(cause)}.`;
  return new Fault(code in REASONS && code !== 'ENOSPC' ? 'invalid-input' : 'internal', message, { cause });
}

/** A user's file, whole. One over the limit is refused before it is read. */
export async function readInputFile(path: string, maxBytes: number): Promise<Buffer> {
  try {
    const file = await open(path);
    try {
      if ((await file.stat()).size > maxBytes) {
        throw invalidInput(`${path}: it is larger than the limit of ${Math.round(maxBytes / 2 ** 20)} MiB.`);
      }
      return await file.readFile();
    } finally {
      await file.close();
    }
  } catch (cause) {
    throw fileFault(path, 'read', cause);
  }
}

/** A hidden name beside a path, for what is not yet whole. */
export function draftPath(path: string): string {
  return join(dirname(path), `.${basename(path).slice(0, 40)}.${randomUUID()}.part`);
}

/** The file appears whole or not at all. */
export async function writeWholeFile(path: string, content: Uint8Array | Uint8Array[] | string): Promise<void> {
  const draft = draftPath(path);
  try {
    await mkdir(dirname(path), { recursive: true });
    await writeFile(draft, content);
    await rename(draft, path);
  } catch (cause) {
    await rm(draft, { force: true }).catch(() => undefined);
    throw fileFault(path, 'write', cause);
  }
}
