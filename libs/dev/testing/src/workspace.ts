import { existsSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';

function rootAbove(folder: string): string {
  return existsSync(join(folder, 'nx.json')) || dirname(folder) === folder ? folder : rootAbove(dirname(folder));
}

const root = rootAbove(dirname(fileURLToPath(import.meta.url)));

/** A path in this checkout. */
export function workspacePath(...parts: string[]): string {
  return join(root, ...parts);
}
