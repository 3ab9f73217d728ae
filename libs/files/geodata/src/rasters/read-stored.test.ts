import { INT16_MISSING, tileWindow, tilesOver, wholeWindow } from '@doseg/grid';
import { GDAL, describeWith, scratchFolder } from '@doseg/testing';
import { expect, it } from 'vitest';
import { openOnGrid } from './open-on-grid';
import { openTerrain } from './open-terrain';
import { GRID, gdal, writeTiff } from './rasters.fixture';

const scratch = scratchFolder();
const WIDE = { ...GRID, columns: 5 * 256 + 40, rows: 256 };

/** Each tile is of one kind, and the last is cut by the edge. */
const tilesOf = (Type, ...kinds) =>
  Type.from({ length: WIDE.columns * WIDE.rows }, (_, i) => kinds[((i % WIDE.columns) >> 8) % kinds.length](i));

/** Holds every stored tile against the floats, and says which tiles were answered. */
async function answered(opening) {
  const source = await opening;
  const answers = [];
  for (const window of tilesOver(wholeWindow(source.grid)).map((tile) => tileWindow(tile))) {
    const stored = await source.readStored(window);
    answers.push(stored !== undefined);
    if (stored === undefined) continue;
    const floats = await source.read(window);
    const valueAt = (i) => (typeof stored === 'number' ? stored : stored[i] === INT16_MISSING ? NaN : stored[i]);
    expect(floats.every((value, i) => Object.is(value, valueAt(i)))).toBe(true);
  }
  await source.close();
  return answers.map(Number).join('');
}

const HEIGHTS = tilesOf(
  Int16Array,
  (i) => (i % 11 === 0 ? INT16_MISSING : (i % 3000) - 400),
  () => 7,
  () => INT16_MISSING,
  (i) => (i % 97 === 0 ? -9999 : 100),
  (i) => i % 5,
);

it.each([
  [undefined, '111010'],
  [INT16_MISSING, '111010'],
  [0, '011000'],
  [7, '001010'],
])('gives heights as they are stored, unless a void is marked otherwise: no-data %s', async (noData, expected) => {
  const path = await writeTiff(scratch(`heights-${noData}.tif`), WIDE, HEIGHTS, { noData });
  expect(await answered(openTerrain([path]))).toBe(expected);
});

it('gives a mask as it is stored, where its tiles are those of the grid', async () => {
  const mask = tilesOf(
    Uint8Array,
    () => 0,
    () => 1,
    (i) => i % 2,
    (i) => (i % 9 === 0 ? 255 : 1),
    () => 0,
  );
  const path = await writeTiff(scratch('mask.tif'), WIDE, mask, { noData: 255 });
  expect(await answered(openOnGrid(path, WIDE, 'nearest'))).toBe('111010');
  expect(await answered(openOnGrid(path, { ...WIDE, westM: WIDE.westM + 25_600 }, 'nearest'))).toBe('110100');
  expect(await answered(openOnGrid(path, { ...WIDE, westM: WIDE.westM + 100 }, 'nearest'))).toBe('000000');
});

describeWith([GDAL], 'a file that GDAL wrote', () => {
  it.each([
    ['-co TILED=YES -co ENDIANNESS=BIG -co COMPRESS=LZW -co PREDICTOR=2', '111010'],
    ['-co TILED=YES -a_scale 0.1', '000000'],
    ['-co TILED=YES -ot Float32', '000000'],
    ['-co TILED=NO', '000000'],
  ])('has stored tiles that agree with its floats: %s', async (options, expected) => {
    const source = await writeTiff(scratch('source.tif'), WIDE, HEIGHTS, { noData: INT16_MISSING });
    gdal('gdal_translate', options, source, scratch('copy.tif'));
    expect(await answered(openTerrain([scratch('copy.tif')]))).toBe(expected);
  });
});
