import { type Stats, readdirSync, realpathSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { invalidInput } from '@doseg/fault';
import { fileFault } from '@doseg/file-io';
import { LIMITS } from '../limits';
import { type InputFile, diskFile } from './input-file';

export function statOf(path: string): Stats {
  try {
    return statSync(path);
  } catch (cause) {
    throw fileFault(path, 'read', cause);
  }
}

/** What file managers and unfinished writes leave behind. */
export function isLitter(name: string): boolean {
  return /^\.|^(__MACOSX|Thumbs\.db|desktop\.ini)$/i.test(name);
}

export function byName(a: { name: string }, b: { name: string }): number {
  return a.name < b.name ? -1 : Number(a.name > b.name);
}

/** The files in a folder and below it, by name. Links are followed, to each folder once. */
export function filesIn(root: string): InputFile[] {
  const files: InputFile[] = [];
  const seen = new Set<string>();
  const visit = (folder: string): void => {
    const real = realpathSync(folder);
    if (seen.has(real)) return;
    seen.add(real);
    for (const name of readdirSync(folder).sort()) {
      if (isLitter(name)) continue;
      const path = join(folder, name);
      const stats = statOf(path);
      if (stats.isDirectory()) visit(path);
      else if (stats.isFile()) files.push(diskFile(path, stats.size));
      if (files.length + seen.size > LIMITS.files) {
        throw invalidInput(`${root}: it holds more than the limit of ${LIMITS.files} files.`);
      }
    }
  };
  try {
    visit(root);
  } catch (cause) {
    throw fileFault(root, 'read', cause);
  }
  return files.sort(byName);
}
