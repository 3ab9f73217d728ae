// Builds the Dockerfile with buildah, then calculates and serves in the image, as its user and on its Node.js.
// It needs root, buildah and debootstrap, and keeps its images in a temporary folder.
import { equal, match } from 'node:assert/strict';
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { packagePath } from '@doseg/file-io';
import { findProgram } from '@doseg/testing';
import { makeBaseImage } from './base-image';
import { run, temporaryFolder } from './shell';
import { tryInstallation } from './try-installation';

if (process.getuid?.() !== 0 || !findProgram('buildah') || !findProgram('debootstrap', ['/usr/sbin'])) {
  throw new Error('Run this as root, with buildah and debootstrap installed.');
}

const work = temporaryFolder();
// With vfs and chroot, buildah also works inside a container.
const STORE = ['--root', join(work, 'images'), '--runroot', join(work, 'run'), '--storage-driver', 'vfs'];
const ISOLATION = ['--isolation', 'chroot'];
const buildah = (...args: string[]): string => run(packagePath(), 'buildah', ...STORE, ...args).trim();

const bases = [...readFileSync(packagePath('Dockerfile'), 'utf8').matchAll(/^FROM (\S+)/gm)].map(([, name]) => name);
for (const base of new Set(bases)) {
  console.log(`Making a stand-in for ${base}`);
  makeBaseImage(buildah, base);
}
console.log('Building the Dockerfile');
buildah('build', ...ISOLATION, '--pull-never', '--tag', 'doseg', '.');

const container = buildah('from', '--pull-never', 'doseg');
const inImage = (...command: string[]): string => buildah('run', ...ISOLATION, container, '--', ...command);
const version = inImage('node', '--version');
match(version, new RegExp(`^v${parseInt(bases[bases.length - 1].slice('node:'.length))}\\.`));
equal(inImage('id', '-u'), '1000');
equal(inImage('find', '/app', '-writable'), '', 'The user can change the installation.');
console.log(`The image has Node.js ${version}, and adds ${parseInt(inImage('du', '-sm', '/app'))} MiB to its base.`);

// Stands where `doseg.js` would, and runs the image's entry point with the same folder, arguments and settings.
const { OCIv1 } = JSON.parse(buildah('inspect', container)) as { OCIv1: { config: { Entrypoint: string[] } } };
const launcher = join(work, 'doseg.mjs');
writeFileSync(
  launcher,
  `import { execFileSync, spawn } from 'node:child_process';
  const [buildah, entry] = ${JSON.stringify([
    [...STORE, 'run', ...ISOLATION],
    [container, '--', ...OCIv1.config.Entrypoint],
  ])};
  const cwd = process.cwd();
  execFileSync('chown', ['-R', '1000:1000', cwd]);
  const settings = Object.entries(process.env).filter(([name]) => name.startsWith('DOSEG_'));
  const options = ['--volume', cwd + ':' + cwd, '--workingdir', cwd, ...settings.map((pair) => '--env=' + pair.join('='))];
  const child = spawn('buildah', [...buildah, ...options, ...entry, ...process.argv.slice(2)], { stdio: 'inherit' });
  process.on('SIGTERM', () => child.kill());
  child.on('exit', (status) => process.exit(status ?? 1));`,
);
await tryInstallation(launcher);
