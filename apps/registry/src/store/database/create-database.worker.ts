// A program that makes an empty embedded database in the folder that it is given.
import { closeSync, fsyncSync, openSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { PGlite } from '@electric-sql/pglite';
import { SMALL_BUFFERS } from './embedded-settings';
import { emscriptenMessage } from './emscripten-message';

/** initdb syncs nothing here, and no later write to the log would bring back a catalogue that a power cut has lost. */
function syncFiles(folder: string): void {
  for (const entry of readdirSync(folder, { withFileTypes: true })) {
    const path = join(folder, entry.name);
    if (entry.isDirectory()) syncFiles(path);
    else sync(path, 'r+');
  }
  // Windows cannot sync a folder.
  if (process.platform !== 'win32') sync(folder, 'r');
}

function sync(path: string, flags: string): void {
  const file = openSync(path, flags);
  fsyncSync(file);
  closeSync(file);
}

async function create(dataDir: string): Promise<void> {
  const db = await PGlite.create({ dataDir, initDbStartParams: SMALL_BUFFERS });
  await db.close();
  syncFiles(dataDir);
}

create(process.argv[2]).then(
  () => process.exit(0),
  (error: unknown) => process.stderr.write(emscriptenMessage(error), () => process.exit(1)),
);
