import { execFileSync } from 'node:child_process';
import { readFileSync, readdirSync, writeFileSync } from 'node:fs';
import { Verdict } from '@doseg/act';
import { DatasetReader } from '@doseg/api';
import { adoptAreas, listAdoptions, readEvaluation } from '@doseg/evaluation';
import { readAreas } from '@doseg/geodata';
import { cellAt, cellCentre, cellCount, hasCell, toGridPoint, toPosition, wholeWindow } from '@doseg/grid';
import { connect } from '@doseg/grpc';
import { TerrainServiceService } from '@doseg/proto/terrain/v1/terrain';
import { GDAL, describeWith, doseg, startServing } from '@doseg/testing';
import { afterAll, beforeAll, expect, it } from 'vitest';
import { liveRegister, smallCountry } from './live-register.fixture';

const country = await smallCountry();
const { path } = country;
const numbered = (id, number) => ({ ...country.fm.find((station) => station.id === id), decision: { number } });
const [central, east, local] = [
  numbered('demo-central', '1/2020'),
  numbered('demo-east', '2/2020'),
  numbered('demo-local'),
];
const abroad = numbered('demo-abroad');

/** A ring of 40 corners that wavers around a place near a station, in D96/TM. */
function wavy(station, radiusM, eastM = 0) {
  const { eastingM, northingM } = toGridPoint(station);
  return Array.from({ length: 41 }, (_, i) => {
    const angle = ((i % 40) * Math.PI) / 20;
    const distanceM = radiusM * (1 + 0.3 * Math.sin(5 * angle));
    return [eastingM + eastM + distanceM * Math.sin(angle), northingM + distanceM * Math.cos(angle)];
  });
}

function writeAreas(name, ...areas) {
  const features = areas.map(([postaja, ...coordinates]) => ({
    type: 'Feature',
    properties: { postaja },
    geometry: { type: 'Polygon', coordinates },
  }));
  const crs = { type: 'name', properties: { name: 'EPSG:3794' } };
  writeFileSync(path(name), JSON.stringify({ type: 'FeatureCollection', crs, features }));
  return path(name);
}

function gdalRaster(file, { westM, northM, columns, rows }, ...how) {
  const extent = [westM, northM - 100 * rows, westM + 100 * columns, northM].map(String);
  const [program, ...options] = how;
  execFileSync(program, [
    '-q',
    ...options,
    '-te',
    ...extent,
    '-tr',
    '100',
    '100',
    '-ot',
    'Byte',
    '-of',
    'ENVI',
    file,
    path('cells.raw'),
  ]);
  return readFileSync(path('cells.raw'));
}

describeWith([GDAL], 'moving in', () => {
  const AREAS = [
    [central.id, wavy(central, 9000), wavy(central, 2000)],
    [central.id, wavy(central, 5000, 9000)],
  ];
  let serving, live, connection, dataset, datasets;
  const run = (...args) => doseg([...args, '--server', serving.address]);
  const json = async (...args) => JSON.parse((await run(...args, '--json')).stdout);
  const legalArea = (id) => readEvaluation(live.registry, { $case: 'determinedStationId', value: id });

  /** A byte for each cell of the dataset: 1 where a raster has it covered. */
  const onDataset = ({ grid, verdicts }) =>
    Uint8Array.from({ length: cellCount(dataset.grid) }, (_, i) => {
      const cell = cellAt(
        grid,
        cellCentre(dataset.grid, { column: i % dataset.grid.columns, row: Math.floor(i / dataset.grid.columns) }),
      );
      return Number(hasCell(grid, cell) && verdicts[cell.row * grid.columns + cell.column] === Verdict.Covered);
    });
  const km2 = (isIn) => Array.from({ length: cellCount(dataset.grid) }, (_, i) => i).filter(isIn).length / 100;

  /** From a new process that knows nothing of the register. */
  async function fromScratch(name, stations) {
    writeFileSync(path(`${name}.json`), JSON.stringify(stations));
    await doseg([
      'coverage',
      central.id,
      '--stations',
      path(`${name}.json`),
      ...country.dataArguments,
      '--out',
      path(name),
      '--threads',
      '1',
    ]);
    const status = gdalRaster(path(name, central.id, 'status.tif'), dataset.grid, 'gdalwarp', '-overwrite');
    return Uint8Array.from(status, (verdict) => Number(verdict === Verdict.Covered));
  }

  beforeAll(async () => {
    serving = await startServing([...country.dataArguments, '--data', path('store'), '--threads', '1']);
    live = liveRegister(serving.address, country);
    await live.import([central, east, local, abroad]);
    await live.settle();
    connection = connect(serving.address);
    datasets = new DatasetReader(connection.client(TerrainServiceService));
    dataset = await datasets.current();
  });
  afterAll(async () => {
    live?.close();
    connection?.close();
    await serving?.stop();
  });

  it('lists every fault, with a crossing in the coordinates of the file, and adopts nothing', async () => {
    const bowTie = [
      [0, 0],
      [2000, 2000],
      [2000, 0],
      [0, 2000],
      [0, 0],
    ].map(([x, y]) => [Math.round(toGridPoint(east).eastingM) + x, Math.round(toGridPoint(east).northingM) + y]);
    const file = writeAreas(
      'bad.json',
      AREAS[0],
      [central.id, wavy(central, 900, 150_000)],
      ['demo-centre', bowTie],
      [abroad.id, wavy(abroad, 900)],
      [local.id, wavy(local, 900, 80_000)],
    );
    const { status, stderr } = await run('adopt', file, '--basis', 'Article 5', '--override-crs', 'bad.json=EPSG:3912');
    expect(status).toBe(2);
    expect(stderr.replaceAll(`${file}, `, '').trim().split('\n')).toEqual([
      expect.stringMatching(/^feature 2: the area is far from the transmitter of demo-central, 14\d km away/),
      expect.stringMatching(/^feature 3: There is no station demo-centre\./),
      `feature 3: a ring of demo-centre crosses itself at ${bowTie[0][0] + 1000}, ${bowTie[0][1] + 1000}. Mend it in a GIS.`,
      'feature 4: demo-abroad is a foreign station, so it can have no legal area.',
      expect.stringMatching(/^feature 5: demo-local has no decision number/),
      expect.stringMatching(/^feature 5: the area is far from the transmitter of demo-local/),
      'Nothing was adopted.',
    ]);
    expect((await live.registry.getStatistics({})).statistics).toMatchObject({ determined: 0, undetermined: 3 });
  });

  it("gives overlapping features GDAL's cells within the territory, and puts nothing in the queue", async () => {
    const file = writeAreas('areas.json', ...AREAS);
    const areas = await readAreas(file, { stationIds: [central.id] });
    const terms = { legalBasis: 'Article 5', idempotencyKey: 'first' };
    expect(await adoptAreas(live.registry, areas, { ...terms, validateOnly: true })).toMatchObject([{ id: 0 }]);
    const adopted = await adoptAreas(live.registry, areas, terms);
    expect(await adoptAreas(live.registry, areas, terms)).toEqual(adopted);
    await expect(adoptAreas(live.registry, areas, { legalBasis: 'Again' })).rejects.toThrow('already has a legal area');

    const territory = await datasets.read(dataset.id, 'territory', wholeWindow(dataset.grid));
    const burnt = gdalRaster(file, dataset.grid, 'gdal_rasterize', '-burn', '1');
    const expected = Uint8Array.from(burnt, (inside, i) => (territory[i] ? inside : 0));
    const { judgement, area } = await legalArea(central.id);
    expect(Buffer.compare(onDataset(judgement), expected)).toBe(0);
    expect(km2((i) => burnt[i])).toBeGreaterThan(area.areaKm2);
    const pointsOf = (rings) => new Set(rings.flatMap((ring) => [...ring].flat()));
    expect(pointsOf(area.polygons.flat())).toEqual(pointsOf(AREAS.flatMap(([, ...rings]) => rings)));

    expect(await json('status', central.id)).toMatchObject({
      determination: { adopted: true, decision: '1/2020', areaKm2: km2((i) => expected[i]), source: 'areas.json' },
      difference: { departs: false },
    });
    const [inHole, inside] = [0, 4000].map((eastM) =>
      toPosition({ ...toGridPoint(central), eastingM: toGridPoint(central).eastingM + eastM }),
    );
    const isLegal = async (place) =>
      (await live.registry.findCoveringStations({ place })).stations.some(
        ({ stationId, determined }) => determined && stationId === central.id,
      );
    expect([await isLegal(inHole), await isLegal(inside)]).toEqual([false, true]);
  });

  it('loses to a rival what a calculation from scratch loses of the legal cells', async () => {
    const stations = [central, east, local, abroad];
    const rival = { ...abroad, id: 'rival', frequencyHz: central.frequencyHz, erpKw: 5 };
    await live.import([rival]);
    await live.settle();
    const [before, after] = await Promise.all([
      fromScratch('before', stations),
      fromScratch('after', [...stations, rival]),
    ]);
    const legal = onDataset((await legalArea(central.id)).judgement);

    const { determination, difference } = await live.status(central.id);
    expect(determination.adoption.legalNotCovered.areaKm2).toBe(km2((i) => legal[i] && !before[i]));
    expect(determination.adoption.coveredNotLegal.areaKm2).toBe(km2((i) => before[i] && !legal[i]));
    const lostKm2 = km2((i) => legal[i] && before[i] && !after[i]);
    expect(difference).toMatchObject({
      departs: true,
      lost: { areaKm2: lostKm2 },
      gained: { areaKm2: 0 },
      causes: [{ stationId: 'rival' }],
    });
    // Neither simpler rule would give this.
    expect(lostKm2).toBeLessThan(
      Math.min(
        km2((i) => legal[i] && !after[i]),
        km2((i) => before[i] && !after[i]),
      ),
    );

    await live.revoke('rival');
    await live.settle();
    expect((await live.status(central.id)).difference.departs).toBe(false);
  });

  it("adopts Doseg's own contour from a Shapefile in D48/GK, cell for cell", async () => {
    await run('export', east.id, '--out', path('own'));
    execFileSync('ogr2ogr', ['-t_srs', 'EPSG:3912', path('own.shp'), path('own', east.id, 'coverage.geojson')], {
      stdio: 'ignore',
    });
    const nothing = { areaKm2: 0 };
    expect(await json('adopt', path('own.shp'), '--basis', 'Article 5')).toMatchObject({
      ...{ epsg: 3912, idField: 'station' },
      adopted: [{ station: east.id, legalNotCovered: nothing, coveredNotLegal: nothing }],
    });
    expect((await listAdoptions(live.registry)).map(({ evaluation }) => evaluation.stationId)).toEqual([
      central.id,
      east.id,
    ]);
    await run('adoptions', '--out', path('differences.json'));
    const { features } = JSON.parse(readFileSync(path('differences.json'), 'utf8'));
    expect(features.map(({ properties }) => properties)).toMatchObject([
      { shape: 'legal-not-covered', evaluationId: null },
      { shape: 'covered-not-legal', evaluationId: null },
    ]);
  });

  it('annuls, determines the rest, exports, verifies and restores', async () => {
    expect(await json('annul', east.id, '--reason', 'Wrong file')).toMatchObject({
      annulled: { annulled: true },
      standing: null,
    });
    expect(await json('determine', '--undetermined', '--basis', 'Article 5')).toMatchObject({
      determined: [{ station: east.id, decision: '2/2020', adopted: false }],
      passedOver: [{ station: local.id, code: 'no-decision-number' }],
    });

    expect(await run('export', central.id, '--determined', '--out', path('legal'))).toMatchObject({ status: 0 });
    expect(readdirSync(path('legal', central.id))).not.toContain('limiter.tif');
    expect(JSON.parse(readFileSync(path('legal', central.id, 'summary.json'), 'utf8'))).toMatchObject({
      adopted: true,
      interferers: [],
    });
    const { status, stdout } = await run('verify', '--all');
    expect([status, stdout.match(/Doseg did not compute them/g).length]).toEqual([0, 2]);

    await run('backup', '--out', path('register.backup'));
    const restored = await doseg(['restore', path('register.backup'), '--data', path('restored'), '--json']);
    expect(JSON.parse(restored.stdout).head).toEqual((await live.registry.getStatistics({})).chainHead);
  });

  it('keeps the baseline through a change of dataset, and lets an adoption stand again', async () => {
    const statusOf = (id) => json('status', id);
    const { determination: adopted } = await statusOf(central.id);
    const legal = onDataset((await legalArea(central.id)).judgement);
    const covered = async () =>
      onDataset((await readEvaluation(live.registry, { $case: 'evaluatedStationId', value: central.id })).judgement);
    const baseline = await covered();

    live.close();
    await serving.stop();
    const [terrain] = country.files.terrain;
    execFileSync('gdal_translate', ['-q', '-scale', '0', '1000', '0', '1500', terrain, path('steeper.tif')]);
    const dataArguments = country.dataArguments.map((each) => (each === terrain ? path('steeper.tif') : each));
    serving = await startServing([...dataArguments, '--data', path('store'), '--threads', '1']);
    live = liveRegister(serving.address, country);
    await expect.poll(async () => (await statusOf(central.id)).difference?.departs, { timeout: 90_000 }).toBe(true);
    await live.settle();
    const latest = await covered();
    const { difference } = await live.status(central.id);
    expect(difference).toMatchObject({
      lost: { areaKm2: km2((i) => legal[i] && baseline[i] && !latest[i]) },
      gained: { areaKm2: km2((i) => !legal[i] && !baseline[i] && latest[i]) },
      causes: [{ stationId: '' }],
    });
    expect(Math.min(difference.lost.areaKm2, difference.gained.areaKm2)).toBeGreaterThan(0);
    expect(await run('verify', central.id)).toMatchObject({ status: 0 });

    await live.determine(central.id);
    expect((await json('annul', central.id, '--reason', 'Too soon', '--wait')).standing).toEqual(adopted);
    expect((await live.status(central.id)).difference).toEqual(difference);
  });
});
