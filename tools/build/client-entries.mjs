import { readdirSync } from 'node:fs';
import { join } from 'node:path';

const GENERATED = 'libs/contracts/src/generated/doseg';

/** The modules that package.json exports: the client, and one for each .proto file. */
export const CLIENT_ENTRIES = [
  { in: 'libs/client/src/index.ts', out: 'client/index' },
  ...readdirSync(GENERATED, { recursive: true })
    .filter((path) => path.endsWith('.ts'))
    .map((path) => ({ in: join(GENERATED, path), out: join('client/api', path.slice(0, -'.ts'.length)) })),
];
