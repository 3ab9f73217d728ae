// Synchronous throughout: it is a few milliseconds, and neither a signal nor another result can then come in between.
import { mkdirSync, readFileSync, readdirSync, renameSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { invalidInput } from '@doseg/fault';
import { draftPath, fileFault } from '@doseg/file-io';
import { FILE_NAMES, type ResultFile } from './file-names';
import { folderNameOf } from './folder-name';

const SUMMARY = 'summary.json';

/** Puts a station's files in its folder, whole or not at all, and returns the folder's path. */
export function writeFolder(outFolder: string, stationId: string, files: readonly ResultFile[]): string {
  const folder = join(outFolder, folderNameOf(stationId));
  try {
    const existing = statSync(folder, { throwIfNoEntry: false });
    if (existing && !existing.isDirectory()) throw invalidInput(`${folder}: a file is in the way of the result.`);
    // Inside an existing folder, which may be a link to another disk: a rename cannot cross disks.
    const draft = draftPath(existing ? join(folder, 'result') : folder);
    mkdirSync(draft, { recursive: true });
    try {
      for (const { name, bytes } of files) writeFileSync(join(draft, name), bytes);
      if (existing) replaceFiles(folder, draft, stationId, files);
      else renameSync(draft, folder);
    } finally {
      rmSync(draft, { recursive: true, force: true });
    }
  } catch (cause) {
    throw fileFault(folder, 'write', cause);
  }
  return folder;
}

/** The user's own files are never moved. summary.json goes first and comes last, so a folder that has one is whole. */
function replaceFiles(folder: string, draft: string, stationId: string, files: readonly ResultFile[]): void {
  const names = new Set<string>(files.map(({ name }) => name));
  const entries = readdirSync(folder, { withFileTypes: true });
  const obstacle = entries.find((entry) => entry.isDirectory() && names.has(entry.name));
  if (obstacle) throw invalidInput(`${join(folder, obstacle.name)}: a folder is in the way of the result's file.`);

  const owner = stationOfResult(folder);
  if (owner !== undefined && owner !== stationId) {
    throw invalidInput(
      `${folder}: it holds the result of station ${JSON.stringify(owner)}, not ${JSON.stringify(stationId)}. ` +
        'Some disks do not tell capitals from small letters. Move that result, or choose another folder.',
    );
  }

  rmSync(join(folder, SUMMARY), { force: true });
  // An annex or an export of the earlier result would pass for part of this one.
  const stale = FILE_NAMES.filter((name) => !names.has(name) && entries.some((e) => e.name === name && e.isFile()));
  if (owner !== undefined) for (const name of stale) rmSync(join(folder, name), { force: true });
  for (const name of [...names].sort((a, b) => Number(a === SUMMARY) - Number(b === SUMMARY))) {
    renameSync(join(draft, name), join(folder, name));
  }
}

function stationOfResult(folder: string): string | undefined {
  try {
    const { station } = JSON.parse(readFileSync(join(folder, SUMMARY), 'utf8')) as { station?: unknown };
    return typeof station === 'string' ? station : undefined;
  } catch {
    return undefined;
  }
}
