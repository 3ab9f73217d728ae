import { writeFileSync } from 'node:fs';
import { encodeGeoTiff, openTerrain } from '@doseg/geodata';
import { wholeWindow } from '@doseg/grid';
import { SHARED, describeWith, doseg, scratchFolder, sharedPath } from '@doseg/testing';
import { describe, expect, it } from 'vitest';

const scratch = scratchFolder();
const file = (name, content) => (writeFileSync(scratch(name), content), scratch(name));

async function coverage(...args) {
  const { status, stdout, stderr } = await doseg(['coverage', 'a', '--out', scratch('out'), '--json', ...args]);
  return { status, stderr, summary: status === 0 ? [JSON.parse(stdout)].flat()[0] : undefined };
}

const codesOf = ({ summary }) => summary.warnings.map(({ code }) => code);

describe.each([
  ['FM', 'frequency_mhz,antenna_height_m,erp_kw', '98.9,30,0.01'],
  ['medium wave', 'frequency_khz,emrp_kw', '1584,0.001'],
])('a void in the terrain, for %s', (band, headings, values) => {
  const grid = { westM: 460_000, northM: 120_000, columns: 400, rows: 400 };
  const stations = file(`${band}.csv`, `id,easting,northing,${headings}\na,485000,100000,${values}\n`);
  const territoryTo = (eastM) => {
    const corners = [0, 1, 2, 3, 0].map((i) => [i % 3 > 0 ? eastM : 461_000, i > 1 ? 119_000 : 81_000]);
    const crs = { type: 'name', properties: { name: 'EPSG:3794' } };
    return ['--territory', file('territory.json', JSON.stringify({ type: 'Polygon', coordinates: [corners], crs }))];
  };

  // Column 256 starts another tile and another block, 600 m from the site.
  it.each([
    ['that cuts the area', (column) => column >= 256, undefined, true],
    ['of one cell in the area', (column, row) => column === 245 && row === 200, undefined, true],
    ['that cuts the area in the territory', (column) => column >= 256, 499_000, true],
    ['beyond the territory', (column) => column >= 256, 485_600, false],
    ['far from the area', (column) => column < 5, undefined, false],
  ])('%s', async (_, isVoid, eastM, warns) => {
    const heights = new Float32Array(400 * 400).map((_, i) => (isVoid(i % 400, Math.floor(i / 400)) ? NaN : 300));
    const terrain = file('void.tif', await encodeGeoTiff({ grid, values: heights }));
    const result = await coverage('--stations', stations, '--terrain', terrain, ...(eastM ? territoryTo(eastM) : []));
    expect(codesOf(result).includes('terrain-edge')).toBe(warns);
  });
});

describeWith([SHARED], 'the sample faults', () => {
  const sample = (folder, name) => sharedPath(`samples/faults/${folder}/${name}`);
  const run = (folder, option, name, ...more) => {
    const terrain = option === '--terrain' ? [] : ['--terrain', sample(folder, 'flat.tif')];
    return coverage('--stations', sample(folder, 'station.csv'), ...terrain, option, sample(folder, name), ...more);
  };

  it.each([
    ['census-count-column', 'grid.geojson', [], 500, /^Note: .*people are read from "T"/m],
    ['census-stacked-years', 'years.geojson', ['--population-where', 'year=2023'], 100, /^Note: .*year=2023/m],
    ['no-way-to-name-property', 't.geojson', ['--population-field', 'T'], 500, /^Note: .*read from "T"/m],
    ['no-way-to-name-property', 'geostat.csv', [], 500, /^Note: .*read from "TOT_P"/m],
    ['surs-hidden-cells', 'hidden.geojson', [], 200, /^Note: .*1 cell has no count/m],
    ['surs-hidden-cells', 'empty.geojson', [], 200, /^Note: .*1 cell has no count/m],
  ])('%s/%s', async (folder, name, options, people, note) => {
    const { summary, stderr } = await run(folder, '--population', name, ...options);
    expect(stderr).toMatch(note);
    expect(summary.population).toBe(people);
  });

  it('census-stacked-years, with no choice', async () => {
    expect(await run('census-stacked-years', '--population', 'years.geojson')).toMatchObject({
      status: 2,
      stderr: expect.stringMatching(/"year" tells them apart.*--population-where year=2023/),
    });
  });

  it.each([[[]], [['--name-field', 'SR_UIME']]])('no-way-to-name-property/regions.geojson with %j', async (options) => {
    const { summary } = await run('no-way-to-name-property', '--municipalities', 'regions.geojson', ...options);
    expect(summary.municipalities).toMatchObject([{ name: 'Prva' }]);
  });

  it('border-as-lines', async () => {
    expect((await run('border-as-lines', '--territory', 'border.geojson')).summary.areaKm2).toBe(4);
  });

  it.each([
    ['void.tif', 1529.01, ['terrain-edge']],
    ['cut.tif', 1529.01, ['terrain-edge']],
    ['whole.tif', 1617.99, []],
  ])('void-cuts-area/%s', async (name, areaKm2, codes) => {
    const result = await run('void-cuts-area', '--terrain', name);
    expect([result.summary.areaKm2, codesOf(result)]).toEqual([areaKm2, codes]);
  });

  async function build(source, ...options) {
    const { status, stderr } = await doseg(['terrain', 'build', source, '--out', scratch('built.tif'), ...options]);
    expect(status, stderr).toBe(0);
    const terrain = await openTerrain([scratch('built.tif')]);
    const heights = (await terrain.read(wholeWindow(terrain.grid))).filter(Number.isFinite);
    await terrain.close();
    return { grid: terrain.grid, cells: heights.length, heights: [...new Set(heights)] };
  }

  it.each(['gk2170.tif', 'utm32.tif', 'rdn33.tif'])('crs-refused/%s', async (name) => {
    const { cells, heights } = await build(sample('crs-refused', name));
    expect(heights).toEqual([300]);
    expect(Math.abs(cells - 100)).toBeLessThanOrEqual(10);
  });

  it('crs-refused/gk2170.tif, overridden', async () => {
    const options = ['--override-crs', 'gk2170.tif=EPSG:3794', '--source-crs', 'EPSG:3912'];
    const { grid } = await build(sample('crs-refused', 'gk2170.tif'), ...options);
    expect(grid).toEqual({ westM: 462_000, northM: 101_000, columns: 10, rows: 10 });
  });

  it.each([[[]], [['--source-crs', 'EPSG:3794']]])('xyz-txt-in-folder with %j', async (options) => {
    const alone = await build(sample('xyz-txt-in-folder', 'lidar/TM1_462_101.txt'), ...options);
    expect(alone.heights).toEqual([300]);
    expect(await build(sample('xyz-txt-in-folder', 'lidar'), ...options)).toEqual(alone);
  });
});
