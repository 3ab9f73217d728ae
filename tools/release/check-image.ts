// Runs the Dockerfile's steps with a folder for each stage, then uses what the last one holds. So its list of files is
// known to suffice without a container engine. This machine's Node.js stands in for the base image.
import { cpSync, mkdirSync, readFileSync, statSync } from 'node:fs';
import { basename, join, posix, relative } from 'node:path';
import { packagePath } from '@doseg/file-io';
import { run, temporaryFolder } from './shell';
import { tryInstallation } from './try-installation';

const linesOf = (name: string): string[] =>
  readFileSync(packagePath(name), 'utf8')
    .split('\n')
    .filter((line) => line !== '' && !line.startsWith('#'));

const IGNORED = linesOf('.dockerignore');
const isInContext = (path: string): boolean =>
  !IGNORED.some((pattern) =>
    pattern.startsWith('**/*') ? path.endsWith(pattern.slice(4)) : relative(packagePath(), path) === pattern,
  );

const stages = temporaryFolder();
let [root, workdir, script] = ['', '/', ''];
const inStage = (path: string): string => join(root, posix.resolve(workdir, path));

function copy(words: string[]): void {
  const stage = words.find((word) => word.startsWith('--from='))?.slice('--from='.length);
  const paths = words.filter((word) => !word.startsWith('--'));
  const target = paths[paths.length - 1];
  for (const path of paths.slice(0, -1)) {
    const source = stage === undefined ? packagePath(path) : join(stages, stage, path);
    const intoFolder = target.endsWith('/') && !statSync(source).isDirectory();
    const destination = inStage(intoFolder ? target + basename(source) : target);
    cpSync(source, destination, { recursive: true, verbatimSymlinks: true, filter: isInContext });
  }
}

for (const line of linesOf('Dockerfile')) {
  console.log(line);
  const [instruction, ...words] = line.split(' ');
  if (instruction === 'FROM') [root, workdir] = [join(stages, words.at(2) ?? 'image'), '/'];
  else if (instruction === 'WORKDIR') mkdirSync(inStage((workdir = words[0])), { recursive: true });
  else if (instruction === 'COPY') copy(words);
  else if (instruction === 'RUN') run(inStage('.'), 'sh', '-c', words.join(' '));
  else if (instruction === 'ENTRYPOINT') script = inStage((JSON.parse(words.join(' ')) as string[])[1]);
  else if (!['ENV', 'USER', 'EXPOSE', 'CMD'].includes(instruction)) throw new Error(`${instruction} is not emulated.`);
}

console.log(`\nThe image adds ${parseInt(run(root, 'du', '-sm', '.'))} MiB to its base.`);
const listing = (): string => run(root, 'ls', '-lRA', '--full-time');
const before = listing();
await tryInstallation(script);
if (listing() !== before) throw new Error('Doseg wrote to its own installation, which is read-only in a container.');
