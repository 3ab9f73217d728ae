import { compareAreas, traceArea } from '@doseg/pipeline';
import { ContourServiceService } from '@doseg/proto/contour/v1/contour';
import { WorkerPool } from '@doseg/runtime';
import { connect, listen } from '@doseg/service';
import { afterAll, expect, it } from 'vitest';
import { createContourServices } from '.';

const pool = new WorkerPool(1);
const server = await listen();
const connection = connect(server.address);
for (const service of createContourServices({ datasets: undefined, pool })) server.add(service);
const contour = connection.client(ContourServiceService);
afterAll(() => (connection.close(), server.stop(), pool.close()));

const square = (westM) => ({
  grid: { westM, northM: 100_000, columns: 20, rows: 20 },
  verdicts: new Uint8Array(400).fill(3),
});

it('traces and compares areas', async () => {
  const area = await traceArea(contour, { datasetId: '', smallestPatchKm2: 1, ...square(500_000) });
  expect(area).toMatchObject({ areaKm2: 4, polygons: [[{ length: 10 }]], municipalities: [] });
  const difference = await compareAreas(contour, { datasetId: '', before: square(500_000), after: square(500_500) });
  expect(difference).toMatchObject({ lost: { areaKm2: 1 }, gained: { areaKm2: 1 } });
});
