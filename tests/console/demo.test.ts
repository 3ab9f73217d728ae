import { spawn } from 'node:child_process';
import { createInterface } from 'node:readline';
import { DOSEG, doseg, endProcess, scratchFolder } from '@doseg/testing';
import { expect, it, onTestFinished } from 'vitest';

const scratch = scratchFolder();
const ARGUMENTS = ['demo', '--console', '--out', scratch('demo'), '--port', '0', '--http-port', '0', '--json'];

it('serves the demonstration with a departure to review', async () => {
  const child = spawn(process.execPath, [DOSEG, ...ARGUMENTS], { env: {}, stdio: ['ignore', 'pipe', 'ignore'] });
  onTestFinished(() => endProcess(child));
  const { value: line } = await createInterface(child.stdout)[Symbol.asyncIterator]().next();
  const answer = await fetch(`${JSON.parse(line).httpUrl}/api/stations?scope=departed`, {
    headers: { 'doseg-console': '1' },
  });
  const { items } = await answer.json();
  expect(items[0]).toMatchObject({
    station: { id: 'demo-central' },
    departure: { causes: [{ stationId: 'demo-south' }] },
  });

  const ask = (path, init) =>
    fetch(`${JSON.parse(line).httpUrl}/api/measurements${path}`, { headers: { 'doseg-console': '1' }, ...init });
  const { stationId, name } = (await (await ask('/example')).json()).example;
  const body = await (await ask('/example/file')).blob();
  const compared = await (await ask(`?id=${stationId}&name=${name}`, { method: 'POST', body })).json();
  expect(compared.assumed).toBe(true);
  expect(compared.summary.count).toBeGreaterThan(500);
});

it('keeps made-up stations out of a real register', async () => {
  const { status, stderr } = await doseg(ARGUMENTS, { DOSEG_DATABASE_URL: 'postgres://database.invalid/doseg' });
  expect([status, stderr]).toEqual([2, expect.stringContaining('DOSEG_DATABASE_URL is set')]);
});
