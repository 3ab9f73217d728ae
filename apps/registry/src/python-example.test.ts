import { execFile, execFileSync } from 'node:child_process';
import { existsSync, readdirSync } from 'node:fs';
import { promisify } from 'node:util';
import {
  POSTGRES,
  describeWith,
  findProgram,
  program,
  scratchFolder,
  startPostgres,
  workspacePath,
} from '@doseg/testing';
import { afterAll, beforeAll, expect, it } from 'vitest';
import { fm, startRegistry } from './contract/harness.fixture';

/** Debian's packages serve Debian's own Python, which need not be the first on the path. */
const PYTHON = '/usr/bin/python3';
const GRPCIO = {
  met: ['grpc', 'google/protobuf'].every((name) => existsSync(`/usr/lib/python3/dist-packages/${name}`)),
  otherwise: 'python3-grpcio or python3-protobuf is not installed',
};

describeWith([GRPCIO, program('protoc'), program('grpc_python_plugin'), POSTGRES], 'the example in Python', () => {
  const generated = scratchFolder()();
  let postgres, api;
  beforeAll(async () => {
    const protos = readdirSync(workspacePath('proto'), { recursive: true }).filter((path) => path.endsWith('.proto'));
    const plugin = `--plugin=protoc-gen-grpc_python=${findProgram('grpc_python_plugin')}`;
    const outputs = [`--python_out=${generated}`, `--grpc_python_out=${generated}`];
    execFileSync('protoc', ['-I.', plugin, ...outputs, ...protos], { cwd: workspacePath('proto') });
    postgres = await startPostgres();
    api = await startRegistry({ database: { url: postgres.url } });
  });
  afterAll(async () => (await api?.stop(), await postgres?.stop()));

  const run = (...args) =>
    promisify(execFile)(PYTHON, [workspacePath('examples/grpc_client.py'), api.address, ...args], {
      env: { PYTHONPATH: generated, PYTHONUTF8: '1' },
    });

  it('changes a station, waits for its evaluation, and lists the departure', async () => {
    const station = fm({ name: 'Šmarna gora', erpKw: 10 });
    await api.setBasis();
    await api.create(station);
    api.workQueue();
    await api.awaitCurrent();
    await api.determine(station);

    expect((await run(station.id, '7')).stdout).toBe(`${station.id} lost 0.03 km², gained 0.00 km²\n`);
    expect(await api.stations()).toEqual([{ ...station, erpKw: 7 }]);
    expect(await api.history(station)).toContainEqual(expect.objectContaining({ reason: 'Example' }));
  });

  it('prints the status and the message of a refusal', async () => {
    await expect(run('nowhere', '7')).rejects.toMatchObject({
      code: 1,
      stderr: expect.stringMatching(/^NOT_FOUND: .*nowhere/),
    });
  });
});
