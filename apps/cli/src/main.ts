#!/usr/bin/env node
import { createRequire } from 'node:module';
import { CALCULATING_COMMANDS } from './calculating-commands';

if (Object.hasOwn(CALCULATING_COMMANDS, process.argv[2])) createRequire(import.meta.url)('./calculate.cjs');
else {
  const [{ run }, { COMMANDS }] = await Promise.all([import('./run'), import('./command-table')]);
  await run(COMMANDS);
}
