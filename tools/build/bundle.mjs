// Bundles a project's programs into dist/: an app's main.ts, and each *.worker.ts. Usage: bundle.mjs PROJECT_FOLDER
import { readdirSync, rmSync } from 'node:fs';
import { basename, join } from 'node:path';
import { build } from 'esbuild';
import { NODE_BUNDLE, bundleInto } from './node-bundle.mjs';

const project = process.argv[2];
const source = join(project, 'src');
const main = join(source, 'main.ts');

if (project === 'apps/cli') {
  rmSync('dist/chunks', { recursive: true, force: true });
  const chunkNames = 'chunks/[name]-[hash]';
  await build({ ...NODE_BUNDLE, entryPoints: { doseg: main }, outdir: 'dist', splitting: true, chunkNames });
} else if (project.startsWith('apps/')) await bundleInto(join('dist', project), { main });

for (const path of readdirSync(source, { recursive: true }).filter((path) => path.endsWith('.worker.ts'))) {
  await bundleInto(join('dist/workers', basename(path, '.worker.ts')), { main: join(source, path) });
}
