import { writeFileSync } from 'node:fs';
import { DatasetReader, coverageAreaToMessages, pack, polygonsToParts } from '@doseg/api';
import { createTerrainServices } from '@doseg/app-terrain';
import { WorkerPool, collect } from '@doseg/concurrency';
import { compareAreas, traceArea } from '@doseg/evaluation';
import { encodeGeoTiff } from '@doseg/geodata';
import { subgrid } from '@doseg/grid';
import { connect, listen } from '@doseg/grpc';
import { ContourServiceService, TraceAreaResponse } from '@doseg/proto/contour/v1/contour';
import { TerrainServiceService } from '@doseg/proto/terrain/v1/terrain';
import { geoJsonBytes } from '@doseg/reports';
import { scratchFolder } from '@doseg/testing';
import { afterAll, expect, it, vi } from 'vitest';
import { createContourServices } from '.';
import { traceCoverage } from './tracer/trace';

const GRID = { westM: 450_080, northM: 130_035, columns: 300, rows: 600 };
const path = scratchFolder();
const pool = new WorkerPool(1);
afterAll(() => pool.close());

/** Covered cells in a window of the grid. */
const block = (column, row, columns, rows) => ({
  grid: subgrid(GRID, { column, row, columns, rows }),
  verdicts: new Uint8Array(columns * rows).fill(3),
});

function municipality(name, { grid, verdicts }) {
  return { polygons: traceCoverage({ grid, values: verdicts }, 1).polygons, properties: { name } };
}

const filled = (value) => encodeGeoTiff({ grid: GRID, values: new Float32Array(300 * 600).fill(value) });
writeFileSync(path('terrain.tif'), await filled(300));
writeFileSync(path('people.tif'), await filled(0.5));
writeFileSync(
  path('municipalities.geojson'),
  geoJsonBytes([
    municipality('Škofja Loka', block(0, 0, 100, 400)),
    municipality('Železniki', block(100, 0, 200, 400)),
  ]),
);

async function serve(files) {
  const server = await listen();
  const connection = connect(server.address);
  afterAll(() => (connection.close(), server.stop()));
  const datasets = new DatasetReader(connection.client(TerrainServiceService));
  const terrain = await createTerrainServices({ files: { terrain: [path('terrain.tif')], ...files } });
  for (const service of [...terrain, ...createContourServices({ datasets, pool })]) server.add(service);
  return { contour: connection.client(ContourServiceService), datasets, datasetId: (await datasets.current()).id };
}

const bare = await serve({});
const { contour, datasetId, datasets } = await serve({
  population: path('people.tif'),
  municipalities: path('municipalities.geojson'),
});
const trace = (raster, call) => traceArea(contour, { datasetId, smallestPatchKm2: 1, ...raster }, call);

it('counts people and municipalities', async () => {
  expect(await trace(block(90, 100, 30, 400))).toMatchObject({
    areaKm2: 120,
    population: 6000,
    municipalities: [
      { name: 'Škofja Loka', areaKm2: 30, totalAreaKm2: 400, population: 1500, totalPopulation: 20_000 },
      { name: 'Železniki', areaKm2: 60, totalAreaKm2: 800, population: 3000, totalPopulation: 40_000 },
    ],
  });
});

it('answers that nothing is covered', async () => {
  expect(await trace({ ...block(0, 0, 2, 1), verdicts: Uint8Array.of(1, 2) })).toEqual({
    polygons: [],
    areaKm2: 0,
    population: 0,
    generalised: { polygons: [], areaKm2: 0, givenUpKm2: 0, addedKm2: 0 },
    municipalities: [],
  });
});

it('reads no layer of a dataset without people or municipalities', async () => {
  const tiles = vi.spyOn(bare.datasets, 'tiles');
  const area = await traceArea(bare.contour, {
    datasetId: bare.datasetId,
    smallestPatchKm2: 1,
    ...block(0, 0, 20, 20),
  });
  expect(area.areaKm2).toBe(4);
  expect(area).not.toHaveProperty('population');
  expect(tiles).not.toHaveBeenCalled();
});

it('gives what is lost and gained with its people', async () => {
  expect(
    await compareAreas(contour, { datasetId, before: block(0, 0, 20, 20), after: block(5, 0, 30, 20) }),
  ).toMatchObject({
    lost: { areaKm2: 1, population: 50, polygons: [[{ length: 10 }]] },
    gained: { areaKm2: 3, population: 150, polygons: [[{ length: 10 }]] },
  });
});

it('carries a raster and a contour that are each larger than a message', async () => {
  const { grid, verdicts } = block(0, 0, 2300, 2000);
  for (let i = 0; i < verdicts.length; i += 71) verdicts[i] = 2;
  const { cells, ...direct } = traceCoverage({ grid, values: verdicts }, 1);
  const packed = (shape) => ({ ...shape, parts: polygonsToParts(shape.polygons) });
  const bytesOf = (area) =>
    Buffer.concat(
      coverageAreaToMessages({ ...packed(area), generalised: packed(area.generalised) }).map((message) =>
        TraceAreaResponse.encode(message).finish(),
      ),
    );
  const received = bytesOf(await trace({ datasetId: '', grid, verdicts }));
  expect(Math.min(cells.rows * cells.columns, received.length)).toBeGreaterThan(4 << 20);
  expect(received.equals(bytesOf({ ...direct, municipalities: [] }))).toBe(true);
});

it('stops counting when the caller cancels', async () => {
  const caller = new AbortController();
  const read = datasets.read.bind(datasets);
  const held = [];
  const reads = vi
    .spyOn(datasets, 'read')
    .mockImplementation((...args) => new Promise((resolve) => held.push(() => resolve(read(...args)))));
  const before = block(0, 0, 10, 600);
  const call = compareAreas(contour, { datasetId, before, after: block(20, 0, 1, 1) }, { signal: caller.signal });
  await vi.waitFor(() => expect(reads).toHaveBeenCalled(), 60_000);
  caller.abort();
  await expect(call).rejects.toMatchObject({ code: 'cancelled' });
  // A whole later call on the same connection shows that the server has seen the cancellation, and then has had its turn.
  const roundTrip = () => trace({ ...block(0, 0, 1, 1), datasetId: '' });
  await roundTrip();
  held[0]();
  await roundTrip();
  expect(reads).toHaveBeenCalledTimes(1);
  reads.mockRestore();
});

const small = block(0, 0, 3, 2);

it.each([
  [{ verdicts: new Uint8Array(5) }, 'verdicts.cells: 5 cells were sent for a grid of 3 × 2.'],
  [{ verdicts: new Uint8Array(7) }, 'verdicts.cells: 7 cells were sent for a grid of 3 × 2.'],
  [{ verdicts: Uint8Array.of(0, 9, 2, 3, 3, 3) }, 'verdicts.cells, row 0, column 1: 9 is not a verdict (0–3).'],
  [{ verdicts: Uint8Array.of(0, 1, 2, 3, 3, 4) }, 'verdicts.cells, row 1, column 2: 4 is not a verdict (0–3).'],
  [{ grid: undefined }, 'verdicts.grid is required.'],
  [{ grid: { ...small.grid, westM: NaN } }, 'verdicts.grid, westM: NaN is not a number.'],
  [
    { grid: { ...small.grid, columns: 20_000, rows: 20_000 } },
    'verdicts.grid: has more than the limit of 100000000 cells.',
  ],
  [{ smallestPatchKm2: -1 }, 'smallest_patch_km2: -1 is outside 0–1000 km².'],
])('refuses bad request %#', async (change, message) => {
  await expect(trace({ ...small, ...change })).rejects.toMatchObject({ code: 'invalid-input', message });
});

it.each([
  [{ runs: pack(Uint16Array.of(6, 3, 1)) }, 'verdicts.runs has 6 bytes, which is no multiple of 4.'],
  [{ runs: pack(Uint16Array.of(0, 3, 6, 3)) }, 'verdicts.runs has a run of no cells.'],
  [{ runs: pack(Uint16Array.of(5, 3)), cells: Buffer.of(3) }, 'verdicts: a part has both cells and runs.'],
])('refuses bad runs %#', async (part, message) => {
  const requests = [{ datasetId: '', verdicts: { grid: small.grid, cells: Buffer.alloc(0), ...part } }];
  await expect(collect(contour.traceArea(requests))).rejects.toMatchObject({ code: 'invalid-input', message });
});

it('gets the same answers from a service that, like release 0.1.0, knows no runs', async () => {
  const withoutRuns = (part) => part && { ...part, runs: undefined };
  const released = {
    traceArea: (requests) =>
      contour.traceArea(requests.map((one) => ({ ...one, verdicts: withoutRuns(one.verdicts) }))),
    compareAreas: (requests) =>
      contour.compareAreas(
        requests.map((one) => ({ ...one, before: withoutRuns(one.before), after: withoutRuns(one.after) })),
      ),
  };
  const [before, after] = [block(0, 0, 20, 20), block(5, 0, 30, 20)];
  expect(await traceArea(released, { datasetId, smallestPatchKm2: 1, ...before })).toEqual(await trace(before));
  const rasters = { datasetId, before, after };
  expect(await compareAreas(released, rasters)).toEqual(await compareAreas(contour, rasters));
});

it('refuses an empty stream and an unknown dataset', async () => {
  await expect(collect(contour.traceArea([]))).rejects.toMatchObject({ code: 'invalid-input' });
  await expect(trace({ ...small, datasetId: 'f'.repeat(64) })).rejects.toMatchObject({ code: 'not-found' });
});
