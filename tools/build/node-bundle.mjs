/** The esbuild options of everything that runs in Node.js. */
export const NODE_BUNDLE = {
  bundle: true,
  packages: 'external',
  platform: 'node',
  format: 'esm',
  target: 'node20',
  charset: 'utf8',
  logLevel: 'warning',
};

/** Leaves out the import of a package that the bundle turns out not to use. */
const dropUnusedPackages = {
  name: 'drop-unused-packages',
  setup(build) {
    build.onResolve({ filter: /^(valibot|lru-cache|geographiclib-geodesic)$/ }, ({ path }) => ({
      path,
      external: true,
      sideEffects: false,
    }));
  },
};

/** For what must start quickly: one file, in ASCII, that needs no loader of ES modules. */
export const QUICK_BUNDLE = {
  ...NODE_BUNDLE,
  format: 'cjs',
  charset: 'ascii',
  outExtension: { '.js': '.cjs' },
  define: { 'import.meta.url': 'bundleUrl' },
  banner: { js: `'use strict';\nconst bundleUrl = require('node:url').pathToFileURL(__filename).href;` },
  plugins: [dropUnusedPackages],
};
