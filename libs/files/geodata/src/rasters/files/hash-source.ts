import { createHash } from 'node:crypto';
import { open } from 'node:fs/promises';
import { basename, relative, sep } from 'node:path';
import { fileFault, sha256 } from '@doseg/file-io';
import { isRasterFile } from '../formats/recognise';
import { LIMITS, checkBytes } from '../limits';
import { filesIn, statOf } from './folder';
import { type InputFile, diskFile } from './input-file';
import { sidecarsOnDisk } from './sidecars';

const CHUNK_BYTES = 1 << 20;

/**
 * The SHA-256 of a file. That of a folder is the hash of its files' hashes and paths, listed as `sha256sum` lists them.
 * What places a raster is hashed with it in the same way: its sidecar files, and the name of an SRTM tile.
 */
export async function hashSource(path: string): Promise<string> {
  const stats = statOf(path);
  if (stats.isDirectory()) return hashListing(filesIn(path), (name) => relative(path, name).replaceAll(sep, '/'));
  const file = diskFile(path, stats.size);
  if (/\.hgt(\.gz)?$/i.test(path)) return hashListing([file], basename);
  const sidecars = (await isRasterFile(path)) ? sidecarsOnDisk(path) : [];
  if (sidecars.length === 0) return hashFile(file);
  return hashListing([file, ...sidecars], (name) => name.slice(name.lastIndexOf('.')).toLowerCase());
}

async function hashListing(files: readonly InputFile[], labelOf: (name: string) => string): Promise<string> {
  let listing = '';
  for (const file of files) listing += `${await hashFile(file)}  ${labelOf(file.name)}\n`;
  return sha256(listing);
}

async function hashFile({ name, size }: InputFile): Promise<string> {
  checkBytes(name, 'the file has', size, LIMITS.fileBytes);
  const hash = createHash('sha256');
  try {
    const file = await open(name);
    const chunk = Buffer.allocUnsafe(Math.min(size + 1, CHUNK_BYTES));
    try {
      for (let read = await file.read(chunk); read.bytesRead > 0; read = await file.read(chunk)) {
        hash.update(chunk.subarray(0, read.bytesRead));
      }
    } finally {
      await file.close();
    }
  } catch (cause) {
    throw fileFault(name, 'read', cause);
  }
  return hash.digest('hex');
}
