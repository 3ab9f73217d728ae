import { writeFileSync } from 'node:fs';
import { DatasetReader } from '@doseg/api';
import { collect } from '@doseg/concurrency';
import { encodeGeoTiff } from '@doseg/geodata';
import { cellCentre, toPosition } from '@doseg/grid';
import { connect, listen } from '@doseg/grpc';
import { Layer, StreamOutlinesResponse, TerrainServiceService } from '@doseg/proto/terrain/v1/terrain';
import { scratchFolder } from '@doseg/testing';
import { afterAll, expect, it } from 'vitest';
import { createTerrainServices } from '.';
import { outlinesToMessages } from './outline-messages';

const path = scratchFolder();
const grid = { westM: 460_000, northM: 120_000, columns: 300, rows: 2 };
const values = Float32Array.from({ length: 600 }, (_, i) => (i % 300 < 256 ? i % 300 : 0.5));
writeFileSync(path('terrain.tif'), await encodeGeoTiff({ grid, values }, { synthetic: true }));
writeFileSync(path('border.json'), '{"type":"Polygon","coordinates":[[[14.5,46.2],[14.52,46.2],[14.5,46.24]]]}');

const server = await listen();
const files = { terrain: [path('terrain.tif')], territory: path('border.json') };
for (const service of await createTerrainServices({ files })) server.add(service);
const connection = connect(server.address);
const client = connection.client(TerrainServiceService);
const reader = new DatasetReader(client);
afterAll(() => (connection.close(), server.stop()));

const tiles = (changes) =>
  collect(client.streamTiles({ datasetId: '', layer: Layer.ELEVATION, tiles: [], ...changes }));
const positionOf = (column) => toPosition(cellCentre(grid, { column, row: 0.5 }));
const profile = (to) => client.getProfile({ datasetId: '', from: positionOf(10), to });

it('describes its dataset, and serves its layers and outlines', async () => {
  const dataset = await reader.current();
  const sources = [{ role: 'terrain', name: 'terrain.tif' }, { role: 'territory' }];
  expect(dataset).toMatchObject({ grid, synthetic: true, sources });
  const heights = await reader.read(dataset.id, 'elevation', { column: 255, row: 1, columns: 2, rows: 2 });
  expect([...heights]).toEqual([255, 0.5, NaN, NaN]);
  expect((await reader.outlines(dataset.id)).border.map((ring) => ring.length)).toEqual([8]);
});

it('sends each tile once', async () => {
  const outside = { column: -3, row: 9 };
  expect(await tiles({ tiles: [outside, outside] })).toEqual([
    { tile: outside, values: { $case: 'uniform', value: NaN } },
  ]);
});

it('gives the ground along a line', async () => {
  const { lengthM, groundM } = await profile(positionOf(12.5));
  expect(lengthM).toBeCloseTo(250);
  expect(groundM).toEqual([10, 11, 12, 12.5].map((metres) => expect.closeTo(metres)));
});

it.each([
  ['an unknown dataset', () => client.getDataset({ datasetId: 'f'.repeat(64) }), 'not-found'],
  ['a layer that it lacks', () => tiles({ layer: Layer.POPULATION, tiles: [{ column: 0, row: 0 }] }), 'precondition'],
  ['no layer', () => tiles({ layer: Layer.UNSPECIFIED }), 'invalid-input'],
  ['too many tiles', () => tiles({ tiles: Array(4097).fill({ column: 0, row: 0 }) }), 'invalid-input'],
  ['a tile far away', () => tiles({ tiles: [{ column: 0, row: -2e9 }] }), 'invalid-input'],
  ['a line with no end', () => profile(undefined), 'invalid-input'],
  ['a line to NaN', () => profile({ latitude: NaN, longitude: 15 }), 'invalid-input'],
  ['too long a line', () => profile({ latitude: 60, longitude: 15 }), 'invalid-input'],
])('refuses %s', async (_, call, code) => {
  await expect(call()).rejects.toMatchObject({ code });
});

it('keeps the finest outlines within the size of a message, and closed', () => {
  const ring = new Float64Array(1_000_000).map((_, i) => i % 999_998);
  const messages = [...outlinesToMessages({ border: [ring, ring], municipalities: [], places: [] })];
  expect(messages).toHaveLength(2);
  for (const message of messages) {
    expect(StreamOutlinesResponse.encode(message).finish().length).toBeLessThan(4 << 20);
    expect(message.borderRings[0].subarray(-16)).toEqual(message.borderRings[0].subarray(0, 16));
  }
});
