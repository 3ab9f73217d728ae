// Runs a TypeScript file of this workspace: node tools/build/run.mjs FILE [ARGUMENT…]
import { basename, dirname, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { build } from 'esbuild';
import { NODE_BUNDLE } from './node-bundle.mjs';

const [entry] = process.argv.splice(2, 1);
const outdir = resolve('.nx/scripts', basename(dirname(entry)));
// Without splitting, esbuild can leave a module uninitialised that is imported both lazily and through a barrel.
await build({ ...NODE_BUNDLE, entryPoints: [entry], outdir, splitting: true });
await import(pathToFileURL(resolve(outdir, `${basename(entry, '.ts')}.js`)).href);
