import { type FileHandle, mkdir, open, rename, rm, stat } from 'node:fs/promises';
import { dirname } from 'node:path';
import { receiveBackup } from '@doseg/evaluation';
import { Fault, invalidInput } from '@doseg/fault';
import { draftPath, fileFault } from '@doseg/file-io';
import type { Command } from 'commander';
import { interruptibly } from '../interruption';
import { formatNumber, print, printJson, printWarnings } from '../output';
import { contentsJson, contentsText, missingWarnings } from '../register/backup-contents';
import { type Session, type SessionOptions, addSessionOptions, withSession } from '../register/session';
import { counted } from '../text/register';

interface BackupOptions extends SessionOptions {
  readonly out: string;
}

export function define(command: Command): void {
  command.requiredOption('--out <file>', 'the backup; it replaces an earlier file only once it is whole');
  addSessionOptions(command, 'doseg backup --out register.backup').action((options: BackupOptions) =>
    withSession(options, (session) => interruptibly((signal) => backUp(session, options, signal))),
  );
}

async function backUp({ backups }: Session, { out, json }: BackupOptions, signal: AbortSignal): Promise<void> {
  const { sizeBytes, sha256, ...summary } = await writePrivateFile(out, (file) =>
    receiveBackup(backups.streamBackup({}, { signal }), (piece) => file.appendFile(piece)),
  );
  const contents = contentsJson(summary);
  printWarnings(missingWarnings(contents));
  if (json) printJson({ file: out, sizeBytes, sha256, ...contents });
  else
    print(`${out} (${formatNumber(sizeBytes / 2 ** 20, 2)} MiB) holds ${contentsText(contents)}.\nSHA-256: ${sha256}`);

  // A scheduled backup is watched by its exit status.
  const missing = contents.missingDatasets.length;
  if (missing > 0) throw new Fault('precondition', `${out} is written, but it lacks ${counted(missing, 'dataset')}.`);
}

/** The file appears whole and on disk, or not at all. Only its owner may read it. */
async function writePrivateFile<Result>(path: string, write: (file: FileHandle) => Promise<Result>): Promise<Result> {
  // Renaming would replace a device or a pipe, and not write to it.
  const present = await stat(path).catch(() => undefined);
  if (path === '' || present?.isFile() === false) throw invalidInput(`--out "${path}" must name a regular file.`);
  const draft = draftPath(path);
  try {
    await mkdir(dirname(path), { recursive: true });
    const file = await open(draft, 'ax', 0o600);
    const result = await write(file)
      .then((written) => file.sync().then(() => written))
      .finally(() => file.close());
    await rename(draft, path);
    return result;
  } catch (cause) {
    await rm(draft, { force: true }).catch(() => undefined);
    throw fileFault(path, 'write', cause);
  }
}
