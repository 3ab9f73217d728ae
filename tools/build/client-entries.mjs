import { readdirSync } from 'node:fs';
import { join } from 'node:path';

const GENERATED = 'libs/platform/api/src/generated/doseg';

/** The modules that package.json exports: the client, and one for each .proto file. */
export const CLIENT_ENTRIES = [
  { in: 'libs/platform/api/src/client.ts', out: 'index' },
  ...readdirSync(GENERATED, { recursive: true })
    .filter((path) => path.endsWith('.ts'))
    .map((path) => ({ in: join(GENERATED, path), out: join('api', path.slice(0, -'.ts'.length)) })),
];
