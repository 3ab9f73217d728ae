import { GDAL, describeWith, scratchFolder } from '@doseg/testing';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { GRID, RELIEF, gdal, largestDifference, readTerrain, refusal, write, writeTiff } from '../rasters.fixture';
import { NumberScanner } from './number-scanner';

const scratch = scratchFolder();
const SMALL = {
  grid: { westM: 460_080, northM: 120_035, columns: 3, rows: 2 },
  values: Float32Array.of(1.5, -2.25, 3, 4, NaN, 6),
};

describe('NumberScanner', () => {
  it('reads any decimal as JavaScript does', () => {
    const written = fc.oneof(
      fc.double({ noNaN: true, noDefaultInfinity: true }).map(String),
      fc
        .tuple(fc.double({ min: -1e7, max: 1e7, noNaN: true }), fc.nat(12))
        .map(([value, places]) => value.toFixed(places)),
    );
    fc.assert(
      fc.property(written, fc.constantFrom('.', ','), (word, mark) => {
        const scanner = new NumberScanner(`\n ${word.replace('.', mark)};`);
        expect([scanner.advance(), scanner.number(), scanner.line, scanner.advance()]).toEqual([
          true,
          Number(word),
          2,
          false,
        ]);
      }),
      { numRuns: 500 },
    );
  });
});

describe('an ESRI ASCII grid', () => {
  const CLEAN =
    'ncols 3\nnrows 2\nxllcorner 460080\nyllcorner 119835\ncellsize 100\nNODATA_value -1\n1.5 -2.25 3\n4 -1 6\n';
  write(scratch('grid.prj'), 'EPSG:3794');
  const read = (content) => readTerrain(write(scratch('grid.asc'), content));

  it.each([
    ['clean', CLEAN],
    ['from Windows', `\uFEFF${CLEAN.toUpperCase().replaceAll('\n', '\r\n')}\r\n`],
    ['in UTF-16', Buffer.from(`\uFEFF${CLEAN}`, 'utf16le')],
    ['with decimal commas and tabs', CLEAN.replaceAll('.', ',').replaceAll(' ', '\t')],
    [
      'by centres',
      CLEAN.replace('xllcorner 460080', 'xllcenter 460130').replace('yllcorner 119835', 'yllcenter 119885'),
    ],
    ['with dx and dy', CLEAN.replace('cellsize 100', 'dx 100\ndy 100')],
    ['with wrapped rows', CLEAN.replace(' 3\n4', '\n3 4')],
    ['with nan', CLEAN.replaceAll('-1', 'nan')],
  ])('is read %s', async (_, content) => expect(await read(content)).toMatchObject(SMALL));

  it.each([
    [CLEAN.slice(0, -3), /grid\.asc: the file is truncated: it has 5 of 3 × 2 values/],
    [`${CLEAN}7`, /line 9: there are more values/],
    [CLEAN.replace('-2.25', '2.x'), /line 7: "2\.x" is not a number/],
    [CLEAN.replace('cellsize 100\n', ''), /has no cellsize/],
    [CLEAN.replace('ncols 3', 'ncols 3000000000'), /over the limit/],
  ])('is refused when it is faulty (%#)', (content, cause) =>
    expect(read(content)).rejects.toMatchObject(refusal(cause)),
  );

  it('is refused without a coordinate system', () =>
    expect(readTerrain(write(scratch('bare.asc'), CLEAN))).rejects.toMatchObject(
      refusal(/bare\.asc: it names no coordinate/),
    ));
});

describe('XYZ sheets', () => {
  const CLEAN =
    '460127.7 119887.7 4\n460327.7 119887.7 6\n460127.7 119987.7 1.5\n460227.7 119987.7 -2.25\n460327.8 119987.6 3\n';
  const read = (content, name = 'sheet.xyz') => readTerrain(write(scratch(name), content));

  it.each([
    ['clean', CLEAN],
    ['with headings and commas', `X,Y,Z\r\n${CLEAN.replaceAll(' ', ',').replaceAll('\n', '\r\n')}`],
    ['with commas and blanks', CLEAN.replaceAll(' ', ', ')],
    ['as Slovenian Excel saves them', `Višine 2024\n\ny;x;H\n${CLEAN.replaceAll(' ', ';').replaceAll('.', ',')};;\n`],
    ['with a marked void', `${CLEAN}460227.7 119887.7 -9999`],
  ])('are read %s', async (_, content) => expect(await read(content)).toMatchObject(SMALL));

  it('are snapped to the official lattice, whatever their drift, order and overlap', async () => {
    const drifts = fc.array(fc.integer({ min: -400, max: 400 }), { minLength: 7, maxLength: 23 });
    const property = fc.asyncProperty(
      drifts,
      fc.integer({ min: 1, max: 68 }),
      fc.boolean(),
      async (driftCm, seam, shuffled) => {
        const sheets = [[], []];
        RELIEF.forEach((heightM, i) => {
          const [column, row] = [i % GRID.columns, Math.floor(i / GRID.columns)];
          const [x, y] = [i, 3 * i + 1].map((at) => driftCm[at % driftCm.length] / 100);
          const line = `${(460_130 + 100 * column + x).toFixed(2)} ${(119_985 - 100 * row + y).toFixed(2)} ${heightM}`;
          if (!Number.isNaN(heightM) && column <= seam) sheets[0].push(line);
          if (!Number.isNaN(heightM) && column >= seam) sheets[1].push(line);
        });
        sheets.forEach((lines, i) =>
          write(scratch('sheets', `${i}.XYZ`), (shuffled ? lines.sort() : lines).join('\n')),
        );
        const { grid, values } = await readTerrain(scratch('sheets'));
        expect([grid, largestDifference(values, RELIEF)]).toEqual([GRID, 0]);
      },
    );
    await fc.assert(property, { numRuns: 40 });
  });

  const elsewhere = (step, count) =>
    Array.from(
      { length: count ** 2 },
      (_, i) => `${460_000 + step * (i % count)} ${120_000 + step * Math.floor(i / count)} 300`,
    ).join('\n');

  it('keep another lattice, if their name says that they are in D96/TM', async () => {
    await expect(read(elsewhere(100, 4))).rejects.toMatchObject(refusal(/sheet\.xyz: it names no coordinate system/));
    expect((await read(elsewhere(100, 4), 'VTE2434D96.XYZ')).grid).toEqual({
      westM: 459_950,
      northM: 120_350,
      columns: 4,
      rows: 4,
    });
  });

  it('of two resolutions cannot be one source', async () => {
    write(scratch('mixed', 'fineD96.xyz'), elsewhere(25, 9));
    write(scratch('mixed', 'coarseD96.xyz'), elsewhere(100, 4));
    await expect(readTerrain(scratch('mixed'))).rejects.toMatchObject(refusal(/coarseD96\.xyz: .*lattice of 25 × 25/));
  });

  it('are averaged when they are finer', async () => {
    const { grid, values } = await read(elsewhere(12.5, 33), 'fineD96.xyz');
    expect([grid.westM, grid.northM, new Set(values)]).toEqual([459_980, 120_435, new Set([300])]);
  });

  it.each([
    [CLEAN.slice(0, -8), /line 5: the file is truncated/],
    [CLEAN.replace(' 6', ''), /line 2: a point needs three numbers/],
    [CLEAN.replace(' 6', ' 6 7'), /line 2: a point has three numbers, not more/],
    [CLEAN.replace('1.5', 'high'), /line 3: "high" is not a number/],
    [`${elsewhere(100, 4)}\n460040 120000 1`, /not on one regular lattice/],
    [`${elsewhere(100, 4)}\n4600000 120000 1`, /17 points are scattered/],
    ['nothing here', /not a raster: it has neither the header of an ASCII grid nor lines/],
  ])('are refused when faulty (%#)', (content, cause) => expect(read(content)).rejects.toMatchObject(refusal(cause)));
});

describeWith([GDAL], 'text as GDAL writes it', () => {
  it.each(['AAIGrid', 'XYZ'])('gives the clean result as %s', async (format) => {
    const path = gdal(
      'gdal_translate',
      `-of ${format}`,
      await writeTiff(scratch('clean.tif')),
      scratch(`${format}.txt`),
    );
    const { grid, values } = await readTerrain(path);
    expect([grid, largestDifference(values, RELIEF)]).toEqual([GRID, 0]);
  });
});
