// Generates the gRPC code and its descriptors from proto/.
import { execSync } from 'node:child_process';
import { readFileSync, readdirSync, writeFileSync } from 'node:fs';
import { dirname, join, posix, relative, sep } from 'node:path';

const FOLDER = 'libs/contracts/src/generated';

execSync(`buf generate && buf build --as-file-descriptor-set -o ${FOLDER}/descriptors.binpb`, { stdio: 'inherit' });

// ts-proto copies a message four times on its way out and once on its way in, and has no option not to.
for (const name of readdirSync(FOLDER, { recursive: true }).filter((name) => name.endsWith('.ts'))) {
  const path = join(FOLDER, name);
  const generated = readFileSync(path, 'utf8');
  const lean = generated
    .replaceAll(/Buffer\.from\(\s*(\w+)\.encode\(value\)\.finish\(\),?\s*\)/g, 'wire.serialise($1, value)')
    .replaceAll('Buffer.from(reader.bytes())', 'wire.bytesOf(reader.bytes())');
  const wire = relative(dirname(path), 'libs/contracts/src/wire').replaceAll(sep, posix.sep);
  if (lean !== generated) writeFileSync(path, `import * as wire from '${wire}';\n${lean}`);
}
