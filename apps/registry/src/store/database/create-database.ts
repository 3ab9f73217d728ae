import { execFile } from 'node:child_process';
import { mkdtemp, readdir, rename, rm } from 'node:fs/promises';
import { basename, dirname, join } from 'node:path';
import { workerFile } from '@doseg/concurrency';

/** initdb's WebAssembly runs once, so optimising it would cost more than it saves. */
const NO_OPTIMISER = '--liftoff-only';

/**
 * Makes an empty embedded database. initdb takes several times the memory of a running database and does not give it
 * back, so it gets a process of its own. It works under another name, so that a crash half-way leaves nothing that
 * looks like a database.
 */
export async function createDatabase(dataDir: string): Promise<void> {
  const [parent, prefix] = [dirname(dataDir), `${basename(dataDir)}.new`];
  for (const name of await readdir(parent)) {
    // The child of a killed server may still be writing to its draft, which then stays behind and does no harm.
    if (name.startsWith(prefix)) await rm(join(parent, name), { recursive: true }).catch(() => undefined);
  }
  const draft = await mkdtemp(join(parent, `${prefix}-`));
  await new Promise<void>((resolve, reject) => {
    execFile(process.execPath, [NO_OPTIMISER, workerFile('create-database'), draft], (cause, _, stderr) => {
      if (cause) reject(new Error(stderr.trim() || `initdb ended with ${cause.signal ?? cause.code}`, { cause }));
      else resolve();
    });
  }).catch(async (error: unknown) => {
    await rm(draft, { recursive: true, force: true });
    throw error;
  });
  await rename(draft, dataDir);
}
