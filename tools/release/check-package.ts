// Installs the last commit in the two ways that users do, outside the checkout, and uses each installation.
import { equal, ok } from 'node:assert/strict';
import { existsSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { VERSION, packagePath } from '@doseg/file-io';
import { run, temporaryFolder } from './shell';
import { tryInstallation } from './try-installation';

const QUIETLY = ['--no-audit', '--no-fund'];

const CLIENT_PROGRAM = `
import { GetStationRequest, RegistryServiceService } from 'doseg/api/registry/v1/registry';
import { Fault, connect } from 'doseg/client';

const connection = connect(process.argv[2]);
const registry = connection.client(RegistryServiceService);
const found = await registry.getStation(GetStationRequest.fromPartial({ stationId: 'demo-central' }));
const missing = await registry.getStation({ stationId: 'none' }).catch((error) => error instanceof Fault && error.code);
// @ts-expect-error The declarations know the fields.
found.noSuchField;
console.log(found.status?.record?.station?.id, missing);
connection.close();
`;

console.log('npm pack in a fresh clone, installed in another project');
const [clone, project] = [temporaryFolder(), temporaryFolder()];
run(clone, 'git', 'clone', packagePath(), '.');
run(clone, 'npm', 'pack');
writeFileSync(join(project, 'package.json'), '{ "type": "module" }');
run(project, 'npm', 'install', ...QUIETLY, join(clone, `doseg-${VERSION}.tgz`));
ok(existsSync(join(project, 'node_modules/doseg/proto/doseg/registry/v1/registry.proto')));
await tryInstallation(join(project, 'node_modules/.bin/doseg'), ({ address }) => {
  writeFileSync(join(project, 'client.ts'), CLIENT_PROGRAM);
  const strictly = ['--strict', '--module', 'nodenext', '--target', 'es2022', '--types', 'node'];
  run(project, process.execPath, packagePath('node_modules/typescript/bin/tsc'), ...strictly, 'client.ts');
  equal(run(project, process.execPath, 'client.js', address), 'demo-central not-found\n');
  console.log('  the typed client compiles and calls');
});

console.log('npm install --global from a git URL');
const prefix = temporaryFolder();
const url = `git+${pathToFileURL(clone).href}`;
run(prefix, 'npm', 'install', ...QUIETLY, '--global', '--install-links', '--prefix', prefix, url);
await tryInstallation(join(prefix, 'bin/doseg'));
