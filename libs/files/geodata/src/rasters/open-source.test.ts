import { readFileSync, truncateSync } from 'node:fs';
import { gzipSync } from 'node:zlib';
import { sha256 } from '@doseg/file-io';
import { GDAL, describeWith, scratchFolder } from '@doseg/testing';
import fc from 'fast-check';
import { zipSync } from 'fflate';
import { describe, expect, it } from 'vitest';
import { hashSource } from './files/hash-source';
import { isRasterFile } from './formats/recognise';
import { extentOf } from './layer';
import { openSources } from './open-source';
import { openTerrain } from './open-terrain';
import {
  GRID,
  RELIEF,
  cells,
  gdal,
  largestDifference,
  readTerrain,
  refusal,
  write,
  writeTiff,
} from './rasters.fixture';

const scratch = scratchFolder();
const tiff = readFileSync(await writeTiff(scratch('clean.tif')));
const zipped = (name, files) => write(scratch(name), zipSync(files));

async function firstLayer(path) {
  const [source] = await openSources([path]);
  try {
    return { ...source.layers[0], values: await source.layers[0].read(extentOf(source.layers[0])) };
  } finally {
    source.close();
  }
}

describe('a source', () => {
  it.each([
    [
      'a zip with litter',
      () => zipped('a.zip', { 'x/A.TIF': tiff, '__MACOSX/x/._A.TIF': Buffer.from('x'), 'read.txt': Buffer.from('x') }),
    ],
    ['a zip of zips', () => zipped('b.zip', { 'inner.zip': zipSync({ 'a.tif': [tiff, { level: 0 }] }) })],
    [
      'a zip with bytes after its end',
      () => write(scratch('padded.zip'), Buffer.concat([zipSync({ 'a.tif': tiff }), Buffer.alloc(300)])),
    ],
    ['a zip whose names lead out of it', () => zipped('out.zip', { '..\\a.tif': tiff })],
    [
      'a zip with damage in a member that is not read',
      () => write(scratch('aside.zip'), zipSync({ 'read.txt': tiff, 'a.tif': tiff }).fill(0, 2, 4)),
    ],
    ['gzip', () => write(scratch('c.tif.gz'), gzipSync(tiff))],
    ['a file without an ending', () => write(scratch('download'), tiff)],
    ['a folder', () => write(scratch('folder', 'deep', 'a.tiff'), tiff) && scratch('folder')],
  ])('may be %s', async (_, make) => expect(await readTerrain(make())).toMatchObject({ grid: GRID, values: RELIEF }));

  const claiming = (size, names) => {
    const bytes = Buffer.from(zipSync(Object.fromEntries(names.map((name) => [name, tiff]))));
    for (let at = 0; (at = bytes.indexOf('PK\x01\x02', at + 1, 'latin1')) > 0;) bytes.writeUInt32LE(size, at + 24);
    return write(scratch('claim.zip'), bytes);
  };
  const huge = () => {
    truncateSync(write(scratch('huge.asc'), 'ncols 1'), 600 * 2 ** 20);
    return scratch('huge.asc');
  };

  it.each([
    [() => scratch('absent.tif'), /absent\.tif: cannot read it: there is no such file/],
    [() => write(scratch('empty.tif'), ''), /empty\.tif: the file is empty/],
    [() => write(scratch('page.tif'), '<html></html>'), /does not begin as a TIFF/],
    [() => write(scratch('map.png'), 'picture'), /map\.png: no raster was found/],
    [() => write(scratch('cut.zip'), zipSync({ 'a.tif': tiff }).subarray(0, 500)), /cut\.zip: the file is truncated/],
    [() => write(scratch('cut.tif.gz'), gzipSync(tiff).subarray(0, 500)), /cut\.tif\.gz: .*(truncated|corrupt)/],
    [
      () => write(scratch('hit.zip'), zipSync({ 'a.tif': tiff }, { level: 0 }).fill(1, 900, 910)),
      /hit\.zip\/a\.tif: .*checksum/,
    ],
    [
      () => zipped('deep.zip', { 'a.zip': zipSync({ 'b.zip': zipSync({ 'a.tif': tiff }) }) }),
      /nested deeper than the limit/,
    ],
    [() => claiming(2 ** 30, ['a.tif']), /a\.tif: it unpacks to 1024 MiB, over the limit of 500/],
    [() => claiming(2 ** 30, ['a.tif', 'b.tif', 'c.tif']), /over the limit of 2048/],
    [
      () => write(scratch('head.zip'), zipSync({ 'a.tif': tiff }).fill(0, 2, 4)),
      /head\.zip\/a\.tif: .*header is damaged/,
    ],
    [() => claiming(100, ['a.tif']), /cannot be unpacked/],
    [huge, /600 MiB, over the limit of 500/],
    [() => write(scratch('N46E014.hgt'), Buffer.alloc(1000)), /N46E014\.hgt: the file is truncated/],
    [() => write(scratch('tile.hgt'), Buffer.alloc(1000)), /placed by its name/],
  ])('is refused on opening when it is faulty (%#)', (make, cause) =>
    expect(openTerrain([make()])).rejects.toMatchObject(refusal(cause)),
  );

  it('is read right or refused, whichever byte of a zip is wrong', async () => {
    const bytes = zipSync({ 'a.tif': tiff });
    const place = fc.oneof(
      fc.nat(60),
      fc.nat(80).map((back) => bytes.length - 1 - back),
    );
    const property = fc.asyncProperty(place, fc.nat(255), async (at, byte) => {
      const outcome = await readTerrain(write(scratch('any.zip'), bytes.with(at, byte))).catch((error) => error);
      if (outcome instanceof Error) expect(outcome).toMatchObject(refusal(/any\.zip/));
      else expect(largestDifference(outcome.values, RELIEF)).toBe(0);
    });
    await fc.assert(property, { numRuns: 200 });
  });
});

describeWith([GDAL], 'tiles as GDAL writes them', () => {
  it.each([
    ['DTED', 'n46.dt0', 121],
    ['SRTMHGT', 'N46E014.hgt', 1201],
  ])('%s keeps its place, its voids and its heights below the sea', async (format, name, side) => {
    const grid = { ...GRID, columns: side, rows: side };
    const values = cells(grid, (x, y) => (x === 5 && y === 7 ? NaN : x - 2 * y));
    const plain = await writeTiff(scratch('plain.tif'), grid, values, { noData: format === 'DTED' ? -32767 : -32768 });
    const half = 0.5 / (side - 1);
    const options = `-of ${format} -ot Int16 -a_srs EPSG:4326 -a_ullr ${14 - half} ${47 + half} ${15 + half} ${46 - half}`;
    const path = gdal('gdal_translate', options, plain, scratch(name));
    const layer = await firstLayer(path);
    expect(largestDifference(layer.transform, [14 - half, 2 * half, 0, 47 + half, 0, -2 * half])).toBeLessThan(1e-12);
    expect(largestDifference(layer.values, values)).toBe(0);
    if (format !== 'DTED') return;
    write(path, readFileSync(path).fill(9, 5000, 5002));
    await expect(firstLayer(path)).rejects.toMatchObject(refusal(/checksum of record 7/));
    truncateSync(path, 20_000);
    await expect(openTerrain([path])).rejects.toMatchObject(refusal(/n46\.dt0: the file is truncated/));
  });
});

describe('isRasterFile', () => {
  it('tells rasters from vectors and tables, in a zip too', async () => {
    const rasters = ['a.TIF', 'a.asc', zipped('r.zip', { 'a.tif': tiff }), write(scratch('bare'), tiff), scratch()];
    const others = [
      'a.geojson',
      zipped('v.zip', { 'a.shp': tiff }),
      write(scratch('a.csv'), 'x,y,people\n1,2,3'),
      zipped('g.zip', { 'a.gpkg': tiff, 'read.txt': Buffer.from('Districts') }),
    ];
    for (const path of [...rasters, ...others]) expect(await isRasterFile(path), path).toBe(rasters.includes(path));
  });
});

describe('hashSource', () => {
  it("is a file's SHA-256", async () => expect(await hashSource(scratch('clean.tif'))).toBe(sha256(tiff)));

  it("depends on a folder's files, not on where it is", async () => {
    for (const folder of ['one', 'two']) write(scratch(folder, 'sub', 'a.tif'), tiff);
    write(scratch('two', '.DS_Store'), 'litter');
    const expected = sha256(`${sha256(tiff)}  sub/a.tif\n`);
    expect([await hashSource(scratch('one')), await hashSource(scratch('two'))]).toEqual([expected, expected]);
  });

  it('changes with whatever moves a raster', async () => {
    const path = write(scratch('moved.asc'), 'ncols');
    const hashes = [
      await hashSource(write(scratch('N45E013.hgt'), 'x')),
      await hashSource(write(scratch('N45E014.hgt'), 'x')),
    ];
    for (const epsg of ['3794', '3912']) hashes.push(write(scratch('moved.prj'), epsg) && (await hashSource(path)));
    expect(new Set(hashes).size).toBe(4);
  });
});
