// Bundles the command, the client and every *.worker.ts into dist/. Third-party packages stay outside the bundle.
import { copyFileSync, readdirSync, rmSync } from 'node:fs';
import { basename, join } from 'node:path';
import { build } from 'esbuild';
import { CLIENT_ENTRIES } from './client-entries.mjs';
import { bundleConsole } from './console-bundle.mjs';
import { NODE_BUNDLE, QUICK_BUNDLE } from './node-bundle.mjs';

const workers = ['apps', 'libs']
  .flatMap((folder) => readdirSync(folder, { recursive: true }).map((path) => join(folder, path)))
  .filter((path) => path.endsWith('.worker.ts'))
  .map((path) => ({ in: path, out: `workers/${basename(path, '.worker.ts')}` }));

rmSync('dist', { recursive: true, force: true });
await build({
  ...NODE_BUNDLE,
  entryPoints: [{ in: 'apps/cli/src/main.ts', out: 'doseg' }],
  splitting: true,
  chunkNames: 'chunks/[name]-[hash]',
  outdir: 'dist',
});
await build({
  ...QUICK_BUNDLE,
  entryPoints: [{ in: 'apps/cli/src/calculate.ts', out: 'calculate' }, ...workers],
  outdir: 'dist',
});
await build({
  ...NODE_BUNDLE,
  entryPoints: CLIENT_ENTRIES,
  splitting: true,
  chunkNames: 'client/[hash]',
  outdir: 'dist',
});
await bundleConsole('dist/console');
copyFileSync('libs/contracts/src/generated/descriptors.binpb', 'dist/descriptors.binpb');
