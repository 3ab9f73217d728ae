import { readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { defineConfig } from 'vitest/config';

const inWorkspace = (path) => fileURLToPath(new URL(path, import.meta.url));
const { paths } = JSON.parse(readFileSync(inWorkspace('tsconfig.base.json'), 'utf8')).compilerOptions;

export default defineConfig({
  resolve: {
    alias: Object.entries(paths).map(([name, [path]]) => ({
      find: new RegExp(`^${name.replace('*', '(.+)')}$`),
      replacement: inWorkspace(path).replace('*', '$$1'),
    })),
  },
  test: {
    include: ['**/*.test.ts'],
    setupFiles: [inWorkspace('libs/dev/testing/src/seed.ts')],
    maxWorkers: '100%',
    // Limits that only catch a hang. Speed is the business of `npm run bench`.
    testTimeout: 180_000,
    hookTimeout: 180_000,
  },
});
