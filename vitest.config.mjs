import { readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { defaultExclude, defineConfig } from 'vitest/config';

const inWorkspace = (path) => fileURLToPath(new URL(path, import.meta.url));
const { paths } = JSON.parse(readFileSync(inWorkspace('tsconfig.base.json'), 'utf8')).compilerOptions;

// Loading a file's modules takes longer than most unit tests do, so these files share their processes.
const SHARING = [
  'libs/{base,law,radio,coverage,files}/**/*.test.ts',
  'apps/{cli,console,contour,evaluator}/**/*.test.ts',
];
// A file that replaces a module needs a process of its own.
const MOCKING = ['**/{job-outcome,open-dataset,sheetjs-thread}.test.ts'];

export default defineConfig({
  resolve: {
    alias: Object.entries(paths).map(([name, [path]]) => ({
      find: new RegExp(`^${name.replace('*', '(.+)')}$`),
      replacement: inWorkspace(path).replace('*', '$$1'),
    })),
  },
  test: {
    projects: [
      {
        extends: true,
        test: { name: 'shared', include: SHARING, exclude: [...defaultExclude, ...MOCKING], isolate: false },
      },
      {
        extends: true,
        test: { name: 'isolated', include: ['**/*.test.ts'], exclude: [...defaultExclude, ...SHARING] },
      },
      { extends: true, test: { name: 'mocking', include: MOCKING } },
    ],
    setupFiles: [inWorkspace('libs/dev/testing/src/seed.ts')],
    maxWorkers: '100%',
    // Limits that only catch a hang. Speed is the business of `npm run bench`.
    testTimeout: 180_000,
    hookTimeout: 180_000,
  },
});
