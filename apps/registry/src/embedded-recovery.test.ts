import { cp } from 'node:fs/promises';
import { connect } from '@doseg/grpc';
import { scratchFolder, startServing } from '@doseg/testing';
import { expect, it, onTestFinished } from 'vitest';
import { callsOver, eventually, fm, startRegistry } from './contract/harness.fixture';

const scratch = scratchFolder();

it('keeps every acknowledged change through SIGKILL, and carries on from a copy of the folder', async () => {
  const serving = await startServing(['--data', scratch('data')], {}, { app: 'registry' });
  const connection = connect(serving.address);
  onTestFinished(() => serving.stop('SIGKILL').then(() => connection.close()));
  const doomed = callsOver(connection);
  const database = { folder: scratch('data', 'register') };
  await doomed.setBasis();
  await expect(startRegistry({ database })).rejects.toThrow(`in use by process ${serving.pid}`);

  const acknowledged = [];
  const writers = [1, 2, 3].map(async () => {
    for (;;) {
      const batch = [fm(), fm()];
      await doomed.import(batch);
      acknowledged.push(...batch.map(({ id }) => id));
    }
  });
  const ended = Promise.allSettled(writers);
  await eventually(() => expect(acknowledged.length).toBeGreaterThan(10));
  await serving.stop('SIGKILL');
  await ended;

  // The copy has the dead owner's claim, and a log to replay.
  await cp(database.folder, scratch('copy'), { recursive: true });
  const api = await startRegistry({ database: { folder: scratch('copy') } });
  onTestFinished(() => api.stop());
  const ids = await api.ids({ pageSize: 1000 });
  expect(ids).toEqual(expect.arrayContaining(acknowledged));
  expect(ids.length % 2, 'half an import').toBe(0);

  api.workQueue();
  await api.awaitCurrent();
  expect((await api.statistics()).current).toBe(ids.length);
});
