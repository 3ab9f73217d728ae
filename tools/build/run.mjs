// Runs a TypeScript file of this workspace: node tools/build/run.mjs FILE [ARGUMENT…]
import { basename, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { build } from 'esbuild';
import { NODE_BUNDLE } from './node-bundle.mjs';

const [entry] = process.argv.splice(2, 1);
const outfile = resolve('.nx/scripts', `${basename(entry, '.ts')}.mjs`);
await build({ ...NODE_BUNDLE, entryPoints: [entry], outfile });
await import(pathToFileURL(outfile).href);
