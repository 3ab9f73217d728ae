import { execFileSync } from 'node:child_process';
import { sha256 } from '@doseg/file-io';
import { GDAL, describeWith, scratchFolder } from '@doseg/testing';
import fc from 'fast-check';
import { fromArrayBuffer } from 'geotiff';
import { describe, expect, it } from 'vitest';
import { GRID, RELIEF, cells, gdalValues, largestDifference, readTerrain, write, writeTiff } from '../rasters.fixture';
import { encodeGeoTiff } from './encode';

const scratch = scratchFolder();
/** More than one tile each way; the first tile is uniform. */
const WIDE = { ...GRID, columns: 300, rows: 260 };
const wide = (scale, offset) =>
  cells(WIDE, (x, y) => (x < 256 && y < 256 ? 7 : ((x * 31 + y * 17) % 251) * scale + offset));

describe('encodeGeoTiff', () => {
  it('gives back any raster', async () => {
    const side = fc.oneof(fc.integer({ min: 1, max: 9 }), fc.integer({ min: 255, max: 258 }));
    const pattern = fc.array(fc.float({ min: -9000, max: 9000 }), { minLength: 1, maxLength: 13 });
    const property = fc.asyncProperty(side, side, pattern, async (columns, rows, repeated) => {
      const grid = { ...GRID, columns, rows };
      const values = cells(grid, (x, y) => repeated[(x + 3 * y) % repeated.length]);
      const back = await readTerrain(write(scratch('any.tif'), await encodeGeoTiff({ grid, values })));
      expect([back.grid, largestDifference(back.values, values)]).toEqual([grid, 0]);
    });
    await fc.assert(property, { numRuns: 40 });
  });

  it('gives the same bytes on every machine, whichever NaN marks a void', async () => {
    const otherNan = RELIEF.slice();
    new Uint32Array(otherNan.buffer)[20 * GRID.columns + 20] = 0xffc00001;
    const hashes = [RELIEF, otherNan].map(async (values) => sha256(await encodeGeoTiff({ grid: GRID, values })));
    expect(new Set(await Promise.all(hashes))).toMatchInlineSnapshot(`
      Set {
        "50874c25a2f387dbeb6ea4c547ad094e29e778bfc6238a3704209185ca7a8e1e",
      }
    `);
  });

  it('is read by the geotiff package, which browsers use', async () => {
    const values = wide(1.37, -50);
    const image = await (await fromArrayBuffer((await encodeGeoTiff({ grid: WIDE, values })).buffer)).getImage();
    expect(largestDifference((await image.readRasters())[0], values)).toBe(0);
  });

  it('marks made-up values, and the mark survives a mosaic', async () => {
    const real = await writeTiff(scratch('real.tif'));
    const madeUp = await writeTiff(scratch('made-up.tif'), GRID, RELIEF, { synthetic: true });
    expect([(await readTerrain(real)).synthetic, (await readTerrain(real, madeUp)).synthetic]).toEqual([false, true]);
  });
});

describeWith([GDAL], 'GDAL', () => {
  const info = (path) => JSON.parse(execFileSync('gdalinfo', ['-json', path], { encoding: 'utf8' }));

  it.each([
    ['Byte', new Uint8Array(wide(1, 0))],
    ['UInt16', new Uint16Array(wide(260, 0))],
    ['Int16', new Int16Array(wide(260, -32000))],
    ['Float32', wide(1.37, -50).fill(NaN, 70_000, 70_500)],
  ])('opens %s in the right place with the same values', async (type, values) => {
    const path = write(scratch(`${type}.tif`), await encodeGeoTiff({ grid: WIDE, values }));
    expect(info(path)).toMatchObject({
      size: [300, 260],
      geoTransform: [460_080, 100, 0, 120_035, 0, -100],
      coordinateSystem: { wkt: expect.stringMatching(/ID\["EPSG",3794\]\]$/) },
      bands: [{ type }],
    });
    expect(largestDifference(gdalValues(path), values)).toBe(0);
  });

  it('sees the no-data value, the palette, the description and the mark', async () => {
    const options = {
      noData: 0,
      palette: [
        [0, 0, 0],
        [10, 20, 30],
      ],
      description: 'Škofja Loka <b>',
      synthetic: true,
    };
    const { bands, metadata } = info(await writeTiff(scratch('status.tif'), WIDE, new Uint8Array(wide(0, 1)), options));
    expect([bands[0].noDataValue, bands[0].colorTable.entries[1]]).toEqual([0, [10, 20, 30, 255]]);
    expect(metadata['']).toMatchObject({ TIFFTAG_IMAGEDESCRIPTION: 'Škofja Loka <b>', DOSEG_SYNTHETIC: 'YES' });
  });
});
