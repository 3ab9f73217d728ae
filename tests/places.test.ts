import { readFileSync, writeFileSync } from 'node:fs';
import { Verdict } from '@doseg/act';
import { receptionFromMessage, samplesToMessages } from '@doseg/api';
import { collect } from '@doseg/concurrency';
import {
  calculatorsOver,
  compareMeasurements,
  explain,
  presentScenario,
  readEvaluation,
  scenarioToMessage,
} from '@doseg/evaluation';
import { cellAt, cellCentre, hasCell, toGridPoint, toPosition } from '@doseg/grid';
import { connect } from '@doseg/grpc';
import { MeasurementServiceService } from '@doseg/proto/interference/v1/measurements';
import { ReceptionServiceService } from '@doseg/proto/registry/v1/reception';
import { describeWith, doseg, startServing } from '@doseg/testing';
import { afterAll, describe, expect, it } from 'vitest';
import { CHROMIUM, button, drawn, expectAccessible, figure, link, useBrowser } from './console/browser.fixture';
import { liveRegister, smallCountry } from './live-register.fixture';

const country = await smallCountry();
const towns = JSON.parse(readFileSync(country.files.places, 'utf8'));
['Škofja Vas', 'Brezje', 'Brezje'].forEach((name, i) => (towns.features[i].properties.name = name));
writeFileSync(country.files.places, JSON.stringify(towns));
const square = (name, west, east) => ({
  type: 'Feature',
  properties: { name },
  geometry: {
    type: 'Polygon',
    coordinates: [
      [
        [west, 45],
        [east, 45],
        [east, 47],
        [west, 47],
        [west, 45],
      ],
    ],
  },
});
const longitudes = [1, 2].map((i) => towns.features[i].geometry.coordinates[0]);
const between = (longitudes[0] + longitudes[1]) / 2;
const halves = [square('Zahod', between - 0.8, between), square('Vzhod/Oriente', between, between + 0.8)];
writeFileSync(country.path('municipalities.geojson'), JSON.stringify({ type: 'FeatureCollection', features: halves }));

const dataArguments = [...country.dataArguments, '--municipalities', country.path('municipalities.geojson')];
const serving = await startServing([...dataArguments, '--data', country.path('register')]);
const [register, server] = [liveRegister(serving.address, country), connect(serving.address)];
afterAll(() => (register.close(), server.close(), serving.stop()));
const calculators = calculatorsOver({ terrain: server, propagation: server, interference: server, contour: server });
const run = (...args) => doseg([...args, '--server', serving.address]);
const receptionAt = async (place) =>
  receptionFromMessage(await server.client(ReceptionServiceService).getReception({ place }));
const scenarioOf = async (id) => (await presentScenario(register.registry, id)).scenario;

// The legal area of demo-central is from before an interferer's rise in power.
const stations = [...country.fm, ...country.mf].map((each) =>
  each.id === 'demo-central' ? { ...each, decision: { programme: 'Prvi' } } : each,
);
await register.import(stations);
await register.settle();
await register.determine('demo-central');
await register.update('demo-south', { erpKw: 1 });
await register.settle();

const area = ($case, value) => readEvaluation(register.registry, { $case, value });
const domestic = stations.filter((each) => each.country === 'SI').map(({ id }) => id);
const areas = new Map(
  await Promise.all(domestic.map(async (id) => [id, (await area('evaluatedStationId', id)).judgement])),
);
const legal = (await area('determinedStationId', 'demo-central')).judgement;
const valueAt = ({ grid, ...rasters }, name, place) => {
  const cell = cellAt(grid, toGridPoint(place));
  return hasCell(grid, cell) ? rasters[name][cell.row * grid.columns + cell.column] : 0;
};
const places = [...legal.verdicts.keys()]
  .filter((i) => i % 499 === 0 && legal.verdicts[i] !== Verdict.NotJudged)
  .map((i) =>
    toPosition(cellCentre(legal.grid, { column: i % legal.grid.columns, row: Math.floor(i / legal.grid.columns) })),
  );

describe('reception', () => {
  it('agrees with the stored rasters, and with FindCoveringStations', async () => {
    const seen = new Set();
    for (const place of places) {
      const expected = [...areas].map(([station, judgement]) => ({
        station,
        evaluated: valueAt(judgement, 'verdicts', place) === Verdict.Covered,
        determined: station === 'demo-central' && valueAt(legal, 'verdicts', place) === Verdict.Covered,
        by: judgement.interferers[valueAt(judgement, 'limiters', place) - 1]?.id,
      }));
      const covering = expected.filter(({ evaluated, determined }) => evaluated || determined);
      const { stations: listed, interfered } = await receptionAt(place);
      const brief = (list) =>
        new Set(
          list.map(({ station, evaluated, determined, interferer }) => ({
            station,
            evaluated,
            determined,
            by: interferer?.station,
          })),
        );
      expect(brief(listed)).toEqual(new Set(covering));
      expect(brief(interfered)).toEqual(new Set(expected.filter(({ by }) => by)));
      const found = await register.registry.findCoveringStations({ place });
      expect(found.stations.map(({ stationId }) => stationId)).toEqual(covering.map(({ station }) => station).sort());
      for (const { evaluated, determined, by } of expected) seen.add(`${evaluated} ${determined} ${Boolean(by)}`);
    }
    expect([...seen]).toEqual(
      expect.arrayContaining(['true true false', 'true false false', 'false true true', 'false false true']),
    );
  });

  it('agrees with the explanation of each station', async () => {
    for (const scenario of await Promise.all(domestic.map(scenarioOf))) {
      for (const place of places.filter((_, i) => i % 15 === 0)) {
        const { station, verdict, interferers } = await explain(calculators, scenario, place);
        const { stations: listed, interfered } = await receptionAt(place);
        expect(listed.some((each) => each.station === station && each.evaluated)).toBe(verdict === 'covered');
        const by = interfered.find((each) => each.station === station)?.interferer.station;
        expect(by).toBe(verdict === 'interfered' ? interferers[0].id : undefined);
      }
    }
  });

  it('takes a name without its accents, and says what it did not examine', async () => {
    const answer = JSON.parse((await run('reception', 'skofja', 'vas', '--json')).stdout);
    const [longitude, latitude] = towns.features[0].geometry.coordinates;
    expect(answer.place).toMatchObject({ name: 'Škofja Vas', latitude, longitude });
    expect(answer.stations).toEqual((await receptionAt({ latitude, longitude })).stations);
    expect(answer.notExamined).toEqual({ foreignStations: 2, upcomingStations: 0, notCurrent: [], place: 'judged' });
    const inLegalArea = places.find((place) => valueAt(legal, 'verdicts', place) === Verdict.Covered);
    expect((await receptionAt(inLegalArea)).stations).toContainEqual(
      expect.objectContaining({ programme: 'Prvi', frequencyHz: 98e6 }),
    );
    expect((await run('reception', '--at', '48.2,16.4')).stdout).toMatch(/not examined[^]*outside the territory/);
  });

  it('lists namesakes with a way to pick one, and suggests for a slip', async () => {
    const several = await run('reception', 'Brezje');
    expect([several.status, several.stdout]).toEqual([2, '']);
    for (const name of ['Zahod', 'Vzhod'])
      expect(several.stderr).toMatch(new RegExp(`Brezje +${name}\\S* +--at 4\\d\\.\\d+,1`));
    const picked = await run('reception', /doseg reception "(.*)"/.exec(several.stderr)[1]);
    expect([picked.status, picked.stdout]).toEqual([0, expect.stringMatching(/^Brezje at .* municipality of /)]);
    expect((await run('reception', 'Brezje, oriente')).stdout).toContain('municipality of Vzhod/Oriente');
    const slip = await run('reception', 'Skofija Vas');
    expect([slip.status, slip.stderr]).toEqual([2, expect.stringMatching(/Did you mean[^]*Škofja Vas/)]);
  });
});

describe('explain on a register', () => {
  const at = ['--at', `${places[20].latitude},${places[20].longitude}`];

  it('prints what it prints from files, for a station that is evaluated and for one that is not', async () => {
    const file = country.path('present.json');
    writeFileSync(file, JSON.stringify([...register.model.values()].map(({ station }) => station)));
    for (const args of [['demo-central'], ['demo-abroad', '--json']]) {
      const fromFiles = await doseg(['explain', ...args, ...at, '--stations', file, ...dataArguments]);
      expect(await run('explain', ...args, ...at)).toMatchObject({ status: 0, stdout: fromFiles.stdout });
    }
  });

  it('refuses a choice that the register would ignore', async () => {
    const { status, stderr } = await run('explain', 'demo-central', ...at, '--receiver-height', '2');
    expect([status, stderr]).toEqual([2, expect.stringContaining('--receiver-height needs --stations')]);
  });
});

describe('measurements', () => {
  const samplesOf = (rows) => {
    const column = (pick) => Float64Array.from(rows, pick);
    return {
      latitudes: column(([place]) => place.latitude),
      longitudes: column(([place]) => place.longitude),
      fieldsDbuvm: column(([, field]) => field),
      heightsM: column(([, , heightM = NaN]) => heightM),
    };
  };
  const fieldsAt = (scenario, some) =>
    Promise.all(some.map(async (place) => (await explain(calculators, scenario, place)).wantedDbuvm));

  it('takes the median of each cell, at its height, and counts cells', async () => {
    const scenario = await scenarioOf('demo-central');
    const [a, b, c] = [places[30], places[3], places[12]];
    const [atA, atB, atC] = await fieldsAt(scenario, [a, b, c]);
    const gainAt2m = (3.2 + 6.2 * Math.log10(98)) * Math.log10(2 / 10);
    const samples = samplesOf([
      [a, atA - 1],
      [{ latitude: 0, longitude: 0 }, 60],
      [b, atB + gainAt2m - 3, 2],
      [a, atA - 2],
      [a, atA - 40],
      [b, atB + gainAt2m - 5, 2],
      [c, atC - 9, 10],
      [c, atC + gainAt2m - 8, 2],
      [c, atC + gainAt2m - 13, 2],
      [{ latitude: 52, longitude: 13 }, 60],
      [a, NaN],
    ]);
    const { summary, cells } = await compareMeasurements(calculators, scenario, samples);
    const close = (values) => values.map((value) => expect.closeTo(value, 6));
    expect([...cells.predictedDbuvm]).toEqual(close([atA, atB + gainAt2m, atC]));
    expect([...cells.measuredDbuvm]).toEqual(close([atA - 2, atB + gainAt2m - 4, atC - 9]));
    expect([[...cells.heightsM], [...cells.sampleCounts]]).toEqual([
      [10, 2, 10],
      [3, 2, 3],
    ]);
    expect([summary.count, summary.samples, summary.meanErrorDb, summary.standardDeviationDb]).toEqual(
      close([3, 8, 5, Math.sqrt(13)]),
    );
    expect(summary.leftOut).toEqual([
      { reason: 'no-position', count: 1, indices: [1] },
      { reason: 'no-field', count: 1, indices: [10] },
      { reason: 'no-terrain', count: 1, indices: [9] },
    ]);
  });

  it("judges the minimum at the receiver's height", async () => {
    const scenario = await scenarioOf('demo-central');
    const strong = places.filter((place) => valueAt(legal, 'verdicts', place) === Verdict.Covered).slice(0, 4);
    const samples = samplesOf([
      [strong[0], 66],
      [strong[1], 65.9],
      [strong[2], 56, 2],
      [strong[3], 70, 30],
    ]);
    const { summary } = await compareMeasurements(calculators, scenario, samples);
    expect(summary).toMatchObject({ agreementShare: 0.5, onlyPredicted: 2, onlyMeasured: 0, minimumDbuvm: 66 });
  });

  it('gives medium wave no height gain, and one cell no deviation', async () => {
    const scenario = await scenarioOf('demo-medium-wave');
    const [fieldDbuvm] = await fieldsAt(scenario, [places[7]]);
    const { summary } = await compareMeasurements(calculators, scenario, samplesOf([[places[7], fieldDbuvm + 4, 2]]));
    expect(summary).toMatchObject({
      meanErrorDb: expect.closeTo(-4, 6),
      standardDeviationDb: null,
      receiverHeightM: null,
    });
  });

  it('compares more cells than fit one message as it does a few', async () => {
    const scenario = await scenarioOf('demo-central');
    const rows = Array.from({ length: 20_000 }, (_, i) => [
      toPosition(cellCentre(legal.grid, { column: 299 - (i % 200), row: 40 + Math.floor(i / 200) })),
      60,
    ]);
    const { summary, cells } = await compareMeasurements(calculators, scenario, samplesOf(rows));
    const some = [0, 8191, 8192, 16_384, 19_999];
    expect(summary.count).toBe(rows.length);
    expect(some.map((i) => cells.predictedDbuvm[i])).toEqual(
      await fieldsAt(
        scenario,
        some.map((i) => rows[i][0]),
      ),
    );
  });

  it.each([
    [{ sampleCount: 2 }, 'only 1 samples came'],
    [{ sampleCount: 750_001 }, 'the limit is 750000'],
    [{ fieldsDbuvm: Buffer.from(Float64Array.of(-70).buffer) }, 'fields_dbuvm[0]: -70 is outside'],
    [{ longitudes: Buffer.alloc(0) }, 'longitudes has 0 values'],
    [{ latitudes: Buffer.from(Float64Array.of(10).buffer) }, 'No sample can be compared'],
  ])('refuses a wrong request (%#)', async (change, cause) => {
    const [request] = samplesToMessages(
      scenarioToMessage(await scenarioOf('demo-central')),
      samplesOf([[places[0], 60]]),
    );
    const answers = server.client(MeasurementServiceService).compareMeasurements([{ ...request, ...change }]);
    await expect(collect(answers)).rejects.toMatchObject({
      code: 'invalid-input',
      message: expect.stringContaining(cause),
    });
  });
});

describeWith([CHROMIUM], 'the console', () => {
  const open = useBrowser();

  it('leads from a name or a click to the stations, and on to an explanation', async () => {
    const page = await open('sl-SI');
    await page.goto(`${serving.httpUrl}/reception`);
    await page.getByRole('searchbox').fill('brezje');
    await page.keyboard.press('Enter');
    await link(page, /Brezje.*Zahod/).waitFor();
    await expectAccessible(page);
    await link(page, /Brezje.*Zahod/).click();
    await drawn(page, 'reception');
    await expectAccessible(page);
    await page.locator('.rows a').first().click();
    await page.locator('.verdict').waitFor();

    await link(page, 'Postaje').click();
    await drawn(page, 'sites');
    await page.locator('.map').click({ position: { x: 20, y: 200 } });
    await page.getByText('Mesto leži zunaj ozemlja').waitFor();
  });

  it('compares an upload as the command does, and gives its files', async () => {
    const { stationId, path } = country.driveTest;
    const expected = JSON.parse((await run('measurements', stationId, path, '--json')).stdout);
    expect(expected).toMatchObject({ assumed: true, leftOut: [{ reason: 'no-position', count: 3 }] });
    const page = await open();
    await page.goto(`${serving.httpUrl}/measurements?id=${stationId}`);
    await page.locator('input[type=file]').setInputFiles(path);
    await drawn(page, 'measurements');
    expect(await figure(page, 'Mean error')).toBe(Number(expected.meanErrorDb.toFixed(2)));
    await page.getByText('These measurements are made up').waitFor();
    await expectAccessible(page);
    const [download] = await Promise.all([page.waitForEvent('download'), button(page, 'Every cell (CSV)').click()]);
    expect(
      readFileSync(await download.path(), 'utf8')
        .trim()
        .split('\n'),
    ).toHaveLength(expected.count + 1);

    await page.locator('table a').first().click();
    await page.locator('.verdict').waitFor();
    await page.goBack();
    await drawn(page, 'measurements');
    const buffer = Buffer.from('lat,lon,Level (dBm)\n46,14,-50\n');
    await page.locator('input[type=file]').setInputFiles({ name: 'levels.csv', mimeType: 'text/csv', buffer });
    await page.getByRole('alert').getByText('--antenna-factor').waitFor();
  });
});

it('names a station that is not current, and leaves out one that is not yet in force', async () => {
  const local = stations.find(({ id }) => id === 'demo-local');
  const offTerrain = { ...local, id: 'off-terrain', latitude: 40, frequencyHz: 90e6 };
  await register.import([offTerrain, { ...local, id: 'later', decision: { validFrom: '2099-01-01' } }]);
  const { stations: listed, notExamined } = await receptionAt(local);
  expect(notExamined).toMatchObject({ upcomingStations: 1, notCurrent: expect.arrayContaining(['off-terrain']) });
  expect(listed.map(({ station }) => station)).toContain('demo-local');
  expect(listed.map(({ station }) => station)).not.toContain('later');
});
