import { readFileSync, rmSync } from 'node:fs';
import { GDAL, describeWith, scratchFolder } from '@doseg/testing';
import fc from 'fast-check';
import { beforeAll, describe, expect, it } from 'vitest';
import { openTerrain } from '../open-terrain';
import {
  GRID,
  RELIEF,
  cells,
  gdal,
  gdalValues,
  largestDifference,
  readTerrain,
  refusal,
  write,
  writeTiff,
} from '../rasters.fixture';
import { Tag } from '../tiff/tags';

const scratch = scratchFolder();
const clean = scratch('clean.tif');
beforeAll(() => writeTiff(clean));

let made = 0;
const variant = (options, from = clean, tool = 'gdal_translate') => gdal(tool, options, from, scratch(`${made++}.tif`));

/** Where a tag stands in the first directory of a little-endian TIFF. */
function entryOf(bytes, tag) {
  let at = bytes.readUInt32LE(4) + 2;
  while (bytes.readUInt16LE(at) !== tag) at += 12;
  return at;
}

async function expectClean(path, expected = RELIEF, tolerance = 0) {
  const { grid, values } = await readTerrain(path);
  expect(grid).toEqual(GRID);
  expect(largestDifference(values, expected)).toBeLessThanOrEqual(tolerance);
}

describeWith([GDAL], 'a GeoTIFF as GDAL writes it', () => {
  const TILES = '-co TILED=YES -co BLOCKXSIZE=16 -co BLOCKYSIZE=16';
  const THREE_CORNERS = '-a_srs EPSG:3794 -gcp 70 0 467080 120035 -gcp 0 0 460080 120035 -gcp 0 45 460080 115535';
  const BIG = '-co ENDIANNESS=BIG';

  it.each([
    '',
    `-ot Int16 ${BIG}`,
    `-ot Int16 ${BIG} -co COMPRESS=DEFLATE -co PREDICTOR=2 ${TILES}`,
    `-ot Int32 ${BIG} -co COMPRESS=LZW -co PREDICTOR=2 -co BIGTIFF=YES`,
    `-ot Float64 ${BIG} -co COMPRESS=ZSTD -co PREDICTOR=2`,
    '-ot Float64 -co COMPRESS=DEFLATE -co PREDICTOR=3',
    `-co COMPRESS=LZW -co BLOCKYSIZE=45`,
    `-co COMPRESS=PACKBITS -co BIGTIFF=YES ${TILES}`,
    `${BIG} -co COMPRESS=DEFLATE -co PREDICTOR=3 ${TILES}`,
    `-ot Float64 ${BIG} -co COMPRESS=LZW -co PREDICTOR=3`,
    `-ot Int16 ${BIG} -co COMPRESS=LERC`,
    '-co COMPRESS=LZMA',
    `-co COMPRESS=LERC ${TILES}`,
    '-ot Int16 -co COMPRESS=LERC_DEFLATE',
    '-co COMPRESS=LERC_ZSTD',
    '-co NBITS=16',
    `-co NBITS=16 ${BIG}`,
    `-ot Int64 ${BIG} -co COMPRESS=DEFLATE -co PREDICTOR=2 -a_nodata -32768`,
    `-ot Int16 ${BIG} -b 1 -b 1 -co COMPRESS=DEFLATE -co PREDICTOR=2`,
    `-co SPARSE_OK=TRUE ${TILES}`,
    '-of COG -co BLOCKSIZE=32 -co PREDICTOR=YES',
    '-b 1 -b 1 -co COMPRESS=DEFLATE -co PREDICTOR=3',
    '-b 1 -b 1 -co INTERLEAVE=BAND',
    '-mo AREA_OR_POINT=Point',
    '-co PROFILE=BASELINE',
    '-co GEOTIFF_KEYS_FLAVOR=ESRI_PE',
    '-a_srs EPSG:3794+5779',
    '-a_nodata none',
    `${THREE_CORNERS} -gcp 70 45 467080 115535`,
  ])('gives the clean result with "%s"', (options) => expectClean(variant(options)));

  it.each([
    '-dstnodata nan -co COMPRESS=LERC',
    '-dstnodata -3.4028234663852886e+38',
    '-dstnodata -999.9',
    '-dstnodata None -dstalpha',
  ])('keeps the voids of "%s"', (options) => expectClean(variant(options, clean, 'gdalwarp')));

  it.each(['YES', 'NO'])('keeps the voids of a mask, with GDAL_TIFF_INTERNAL_MASK %s', (inside) => {
    const zeroed = variant('-dstnodata -1000', clean, 'gdalwarp');
    return expectClean(variant(`-a_nodata none -mask mask --config GDAL_TIFF_INTERNAL_MASK ${inside}`, zeroed));
  });

  it('applies scale and offset', () =>
    expectClean(variant('-ot UInt16 -scale -20 880 1 9001 -a_nodata 0 -a_scale 0.1 -a_offset -20.1'), RELIEF, 1e-3));

  it.each(['-ot Byte -co NBITS=1', '-ot UInt16 -co NBITS=11', '-ot Byte -co COMPRESS=JPEG'])(
    'reads %s',
    async (options) => {
      const mask = await writeTiff(
        scratch('mask.tif'),
        GRID,
        cells(GRID, (x, y) => Number(x > y)),
      );
      const path = variant(`${options} -a_nodata none`, mask);
      await expectClean(path, gdalValues(path), options.includes('JPEG') ? 1 : 0);
    },
  );

  it.each([26, 27, 28, 29, 30, 31])('reads integers of %i bits', (bits) =>
    expectClean(variant(`-ot UInt32 -co NBITS=${bits} -scale -20 880 1 901 -a_nodata 0 -a_offset -21`)),
  );

  it('reads a big-endian file with a predictor and a long list of tiles', async () => {
    const grid = { ...GRID, columns: 400, rows: 300 };
    const values = cells(grid, (x, y) => ((x * 137 + y * 11) % 2900) - 20);
    const plain = await writeTiff(scratch('large.tif'), grid, values);
    const path = variant(`-ot Int16 ${BIG} -co COMPRESS=DEFLATE -co PREDICTOR=2 ${TILES}`, plain);
    expect(largestDifference((await readTerrain(path)).values, values)).toBe(0);
  });

  it('takes one bit for each pixel where the file does not say', async () => {
    const values = cells(GRID, (x, y) => Number(x > y));
    const path = variant('-ot Byte -co NBITS=1 -a_nodata none', await writeTiff(scratch('bits.tif'), GRID, values));
    const bytes = readFileSync(path);
    bytes.writeUInt16LE(65_000, entryOf(bytes, Tag.BitsPerSample));
    await expectClean(write(path, bytes), values);
  });

  it.each(['DEFLATE', 'ZSTD', 'LZMA'])('refuses a tile of %s that unpacks to more than its size', async (method) => {
    const bytes = readFileSync(variant(`-co COMPRESS=${method} -co TILED=YES`));
    bytes.writeUInt16LE(48, entryOf(bytes, Tag.TileLength) + 8);
    await expect(readTerrain(write(scratch('bomb.tif'), bytes))).rejects.toMatchObject(refusal(/corrupt: the block/));
  });

  it('turns over a raster whose rows run north', () => {
    const flipped = cells(GRID, (x, y) => RELIEF[(GRID.rows - 1 - y) * GRID.columns + x]);
    return expectClean(variant('-a_ullr 460080 115535 467080 120035'), flipped, 1e-4);
  });

  it('takes its place from a world file and a .prj file', async () => {
    const path = variant('-co PROFILE=BASELINE -co TFW=YES');
    rmSync(`${path}.aux.xml`);
    await expect(openTerrain([path])).rejects.toMatchObject(refusal(/\d\.tif: it names no coordinate system/));
    write(path.replace(/tif$/, 'PRJ'), 'EPSG:3794');
    await expectClean(path);
  });

  it('knows a system that is spelt out and has no code', () => {
    const definition = '+proj=tmerc +lon_0=15 +k=0.9999 +x_0=500000 +y_0=-5000000 +ellps=GRS80';
    return expectClean(gdal('gdal_translate', '-a_srs', definition, clean, scratch('spelt.tif')));
  });

  it.each([
    ['-a_srs EPSG:2056', /EPSG:2056, is not supported/],
    ['-a_srs EPSG:4326', /far from Slovenia/],
    ['-a_srs EPSG:32633', /far from Slovenia/],
    ['-co PROFILE=BASELINE --config GDAL_PAM_ENABLED NO', /not georeferenced/],
    [`${THREE_CORNERS} -gcp 70 45 467280 115535`, /control points do not describe a regular grid/],
    ['-ot CFloat32', /not plain numbers/],
    ['-ot Byte -b 1 -b 1 -b 1 -co PHOTOMETRIC=RGB', /colour picture/],
    ['-ot Byte -co NBITS=1 -co COMPRESS=CCITTFAX4', /compression \(CCITT\) is not supported/],
    ['-scale 0 1 0 100', /is not a height in metres/],
  ])('is refused with "%s"', (options, cause) =>
    expect(readTerrain(variant(options))).rejects.toMatchObject(refusal(cause)),
  );

  it.each([
    ['100000 100000', /over the limit of 4000 million/],
    ['15000 15000', /over the limit of 200 million/],
  ])('is refused on opening if it has %s cells', (size, cause) => {
    const side = 100 * parseInt(size);
    const options = `-outsize ${size} -a_srs EPSG:3794 -a_ullr 0 ${side / 2} ${side} ${-side / 2} -co SPARSE_OK=TRUE -co TILED=YES`;
    return expect(openTerrain([gdal('gdal_create', options, scratch(`${made++}.tif`))])).rejects.toMatchObject(
      refusal(cause),
    );
  });

  it.each(['LZW', 'ZSTD', 'LZMA', 'LERC'])('fails only as bad input when %s data is damaged', async (method) => {
    const bytes = readFileSync(variant(`-co COMPRESS=${method}`));
    const damaged = write(scratch('damaged.tif'), bytes.fill(0xff, bytes.length >> 1));
    await expect(readTerrain(damaged)).rejects.toMatchObject(
      refusal(/damaged\.tif: the file is corrupt: the block at row/),
    );
  });
});

describe('a damaged GeoTIFF', () => {
  it('is refused on opening, wherever it is cut', async () => {
    const bytes = readFileSync(clean);
    const length = fc.oneof(fc.integer({ min: 1, max: 400 }), fc.integer({ min: 400, max: bytes.length - 1 }));
    await fc.assert(
      fc.asyncProperty(length, async (end) => {
        const path = write(scratch('cut.tif'), bytes.subarray(0, end));
        await expect(openTerrain([path])).rejects.toMatchObject(refusal(/cut\.tif: the file is truncated/));
      }),
    );
  });

  it('never fails but as bad input, whichever byte of its directory is wrong', async () => {
    const property = fc.asyncProperty(fc.nat(330), fc.nat(255), async (at, byte) => {
      const path = write(scratch('hit.tif'), readFileSync(clean).fill(byte, at, at + 1));
      const outcome = await openTerrain([path])
        .then((source) => source.read({ column: 0, row: 0, columns: 8, rows: 8 }).finally(() => source.close()))
        .catch((error) => error);
      if (!(outcome instanceof Float32Array)) expect(outcome).toMatchObject(refusal(/hit\.tif/));
    });
    await fc.assert(property, { numRuns: 400 });
  });

  it.each([
    [(bytes) => bytes.writeUInt16LE(60_000, bytes.readUInt32LE(4)), /an image claims 60000 tags/],
    [(bytes) => bytes.writeUInt16LE(2, entryOf(bytes, Tag.TileOffsets) + 2), /list of tiles or strips does not fit/],
    [
      (bytes) => bytes.writeUInt32LE(2 ** 30, entryOf(bytes, Tag.TileOffsets) + 4),
      /tags take 4097 MiB, over the limit/,
    ],
  ])('is refused if its directory is wrong (%#)', async (damage, cause) => {
    const bytes = readFileSync(clean);
    damage(bytes);
    await expect(openTerrain([write(scratch('claim.tif'), bytes)])).rejects.toMatchObject(refusal(cause));
  });

  it('decodes only the tile that is asked for', async () => {
    const grid = { ...GRID, columns: 512, rows: 256 };
    const bytes = readFileSync(
      await writeTiff(
        scratch('two.tif'),
        grid,
        cells(grid, (x) => x),
      ),
    );
    const source = await openTerrain([write(scratch('two.tif'), bytes.fill(0, bytes.length - 9))]);
    const tile = (column) => source.read({ column, row: 0, columns: 256, rows: 256 });
    expect((await tile(0))[255]).toBe(255);
    await expect(tile(256)).rejects.toMatchObject(refusal(/corrupt: the block at row 0, column 256/));
    await source.close();
  });
});
