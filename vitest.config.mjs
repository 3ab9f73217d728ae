import { fileURLToPath } from 'node:url';
import { defineConfig } from 'vitest/config';

const root = fileURLToPath(new URL('.', import.meta.url));

export default defineConfig({
  resolve: {
    alias: [
      { find: /^@doseg\/proto\/(.+)$/, replacement: `${root}libs/contracts/src/generated/doseg/$1.ts` },
      { find: /^@doseg\/app-(.+)$/, replacement: `${root}apps/$1/src/index.ts` },
      { find: /^@doseg\/(.+)$/, replacement: `${root}libs/$1/src/index.ts` },
    ],
  },
  test: {
    include: ['{apps,libs,tools,tests}/**/*.test.ts'],
    setupFiles: ['libs/testing/src/seed.ts'],
    maxWorkers: '100%',
    // Limits that only catch a hang. Speed is the business of `npm run bench`.
    testTimeout: 180_000,
    hookTimeout: 180_000,
  },
});
