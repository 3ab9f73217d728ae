// Builds what other programs import, and the descriptors that server reflection answers with.
import { execSync } from 'node:child_process';
import { CLIENT_ENTRIES } from './client-entries.mjs';
import { bundleInto } from './node-bundle.mjs';

await bundleInto('dist/client', CLIENT_ENTRIES);
execSync('buf build --as-file-descriptor-set -o dist/descriptors.binpb', { stdio: 'inherit' });
