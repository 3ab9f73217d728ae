import { chmodSync, copyFileSync, cpSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { run, temporaryFolder } from './shell';

/**
 * Makes a stand-in for `node:MAJOR-SUITE-slim` under that name, so that no registry of images is needed: a minimal
 * Debian from debootstrap, with Node.js and npm from the npm registry.
 */
export function makeBaseImage(buildah: (...args: string[]) => string, name: string): void {
  const [, major, suite] = /^node:(\d+)-(\w+)-slim$/.exec(name) ?? [];
  if (!major) throw new Error(`No stand-in can be made for the base image ${name}.`);
  const work = temporaryFolder();
  const container = buildah('from', 'scratch');
  const root = buildah('mount', container);
  run(work, 'debootstrap', '--variant=minbase', suite, root);

  const node = `node-linux-${process.arch}`;
  run(work, 'npm', 'install', '--prefix', '.', '--ignore-scripts', '--no-audit', `${node}@${major}`, 'npm@11');
  copyFileSync(join(work, 'node_modules', node, 'bin/node'), join(root, 'usr/local/bin/node'));
  chmodSync(join(root, 'usr/local/bin/node'), 0o755);
  cpSync(join(work, 'node_modules/npm'), join(root, 'usr/local/lib/node_modules/npm'), { recursive: true });
  symlinkSync('../lib/node_modules/npm/bin/npm-cli.js', join(root, 'usr/local/bin/npm'));

  // The build reaches the npm registry in the way that this machine does.
  const env = [
    'PATH=/usr/local/bin:/usr/sbin:/usr/bin:/sbin:/bin',
    `npm_config_registry=${run(work, 'npm', 'config', 'get', 'registry').trim()}`,
  ];
  if (process.env.NODE_EXTRA_CA_CERTS) {
    copyFileSync(process.env.NODE_EXTRA_CA_CERTS, join(root, 'etc/extra-authorities.crt'));
    env.push('NODE_EXTRA_CA_CERTS=/etc/extra-authorities.crt');
  }
  buildah('config', ...env.flatMap((variable) => ['--env', variable]), container);
  buildah('commit', '--rm', '--quiet', container, `docker.io/library/${name}`);
}
