import { rmSync } from 'node:fs';
import { build } from 'esbuild';

/** The esbuild options of everything that runs in Node.js. Third-party packages stay outside the bundle. */
export const NODE_BUNDLE = {
  bundle: true,
  packages: 'external',
  platform: 'node',
  format: 'esm',
  target: 'node20',
  charset: 'utf8',
  logLevel: 'warning',
  tsconfig: 'tsconfig.base.json',
};

/** Bundles into a folder that holds nothing else. What is imported lazily becomes a chunk of its own. */
export async function bundleInto(outdir, entryPoints) {
  rmSync(outdir, { recursive: true, force: true });
  await build({ ...NODE_BUNDLE, entryPoints, outdir, splitting: true });
}
