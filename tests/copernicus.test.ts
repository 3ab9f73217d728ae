import { once } from 'node:events';
import { existsSync, readFileSync, readdirSync } from 'node:fs';
import { createServer } from 'node:http';
import { fetchCopernicus } from '@doseg/geodata';
import { gdal, readTerrain } from '@doseg/geodata/fixtures';
import { cellAt, toGridPoint } from '@doseg/grid';
import { GDAL, describeWith, doseg, scratchFolder } from '@doseg/testing';
import { afterAll, beforeAll, beforeEach, expect, it } from 'vitest';

const scratch = scratchFolder();
const LAND = 'Copernicus_DSM_COG_30_N45_00_E014_00_DEM';
const TILE_PATH = `/${LAND}/${LAND}.tif`;
/** Over one square of land, and one to its west that the server does not list. */
const BOX = { west: 13.95, south: 45.2, east: 14.05, north: 45.25 };

describeWith([GDAL], 'Copernicus GLO-90 from a local server', () => {
  let files, url, requests, mishaps;
  const server = createServer((request, response) => {
    requests.push(request.url);
    const body = files[request.url];
    const mishap = request.url === TILE_PATH ? mishaps.shift() : undefined;
    if (mishap) mishap(response, body);
    else response.writeHead(body ? 200 : 404).end(body);
  });
  const status = (code) => (response) => response.writeHead(code).end();
  const breakOff = (response, body) =>
    response.writeHead(200, { 'content-length': body.length }).write(body.subarray(0, 500), () => response.destroy());
  const endEarly = (response, body) => response.end(body.subarray(0, body.length - 100));
  const fetchInto = async (folder, from = url) => {
    const sources = await fetchCopernicus(BOX, { url: from, folder: scratch(folder), firstWaitMs: 1 });
    for (const source of sources) source.close();
  };

  beforeAll(async () => {
    const half = 0.5 / 1200;
    const place = `-a_srs EPSG:4326 -a_ullr ${14 - half} ${46 + half} ${15 - half} ${45 + half} -mo AREA_OR_POINT=Point`;
    const plain = gdal('gdal_create', `-outsize 1200 1200 -ot Float32 -burn 250 ${place}`, scratch('plain.tif'));
    const tile = gdal('gdal_translate', '-of COG -co COMPRESS=DEFLATE -co PREDICTOR=YES', plain, scratch('cog.tif'));
    files = { '/tileList.txt': `${LAND}\r\n`, [TILE_PATH]: readFileSync(tile) };
    await once(server.listen(0, '127.0.0.1'), 'listening');
    url = `http://127.0.0.1:${server.address().port}`;
  });
  beforeEach(() => {
    [requests, mishaps] = [[], []];
  });
  afterAll(() => server.close().closeAllConnections());

  it('builds terrain in one command, with an unlisted square as sea', async () => {
    const out = scratch('built', 'terrain.tif');
    const args = [
      '--copernicus',
      '--copernicus-url',
      `${url}/`,
      '--box',
      Object.values(BOX).join(),
      '--out',
      out,
      '--json',
    ];
    const { stdout } = await doseg(['terrain', 'build', ...args]);
    expect(JSON.parse(stdout)).toMatchObject({
      sources: [{ source: 'Copernicus GLO-90', files: 1 }, { source: 'Copernicus GLO-90, open sea' }],
      missingCells: 0,
    });
    const { grid, values } = await readTerrain(out);
    const at = (longitude) => cellAt(grid, toGridPoint({ latitude: 45.22, longitude }));
    expect([13.99, 14.01].map(at).map(({ column, row }) => values[row * grid.columns + column])).toEqual([0, 250]);
    expect(existsSync(scratch('built', 'copernicus-glo-90', `${LAND}.tif`))).toBe(true);
  });

  it('tries again after a busy server, a broken transfer and a short file, and then never again', async () => {
    mishaps = [status(503), breakOff, endEarly];
    await fetchInto('retried');
    await fetchInto('retried');
    expect(requests).toEqual(['/tileList.txt', TILE_PATH, TILE_PATH, TILE_PATH, TILE_PATH]);
    expect(readFileSync(scratch('retried', `${LAND}.tif`)).equals(files[TILE_PATH])).toBe(true);
  });

  it('gives up after four attempts, and keeps no part of the tile', async () => {
    mishaps = [breakOff, breakOff, breakOff, breakOff];
    await expect(fetchInto('broken')).rejects.toMatchObject({
      code: 'unavailable',
      message: expect.stringMatching(/DEM\.tif: .* in 4 attempts/),
    });
    expect(readdirSync(scratch('broken'))).toEqual(['tileList.txt']);
  });

  it('never takes a listed tile that is missing, or a wrong address, for sea', async () => {
    mishaps = [status(404)];
    await expect(fetchInto('gone')).rejects.toThrow(/DEM\.tif: it could not be fetched: the server answered 404/);
    await expect(fetchInto('wrong', `${url}/elsewhere`)).rejects.toThrow(/tileList\.txt: it could not be fetched/);
  });
});
