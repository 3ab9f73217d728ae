import { DEFAULT_METHOD, VERDICT_NAMES, Verdict, validFigures } from '@doseg/act';
import { fmStation, mfStation } from '@doseg/act/fixtures';
import { explain, fieldRaster, judge, scenarioOf } from '@doseg/evaluation';
import { windowOf } from '@doseg/grid';
import { pathFieldDbuvm } from '@doseg/p368';
import { scratchFolder } from '@doseg/testing';
import { beforeAll, expect, it } from 'vitest';
import { withCalculators } from '../apps/cli/src/local-services';
import { GRID, positionOf, stationAt, writeRaster, writeZones } from './medium-wave.fixture';

const path = scratchFolder();
beforeAll(() => writeRaster(path('terrain.tif'), () => 300));

const WANTED = stationAt(400, 150, { id: 'wanted' });
const NEIGHBOURS = [
  stationAt(20, 280, { id: 'west', emrpKw: 0.001, attenuationDb: [0, 6, 12, 3] }),
  stationAt(590, 20, { id: 'adjacent', frequencyHz: 927_000, emrpKw: 0.1 }),
  ...[1, 2, 3].map((n) => stationAt(200 * n, 310, { id: `outside-${n}`, emrpKw: 0.0001 })),
  // Faint enough for a bound to stand in for them.
  ...[1, 2, 3].map((n) => stationAt(-900 * n, 500 * n, { id: `far-${n}`, emrpKw: 0.001 })),
];

/** Gives the work a maker of scenarios, on flat terrain. */
const onTerrain = (options, work) =>
  withCalculators({ terrain: [path('terrain.tif')], threads: 1, ...options }, async (calculators) => {
    const { id } = await calculators.datasets.current();
    return work(calculators, (wanted, others, method = DEFAULT_METHOD) => scenarioOf(wanted, others, id, method));
  });
const subjectsOf = ({ warnings }, code) => warnings.find((warning) => warning.code === code)?.subjects;

it('gives cells at the edge of the area the verdict that explain gives, over a map of noise, on any number of threads', async () => {
  const conductivity = await writeRaster(
    path('noise.tif'),
    (column, row) => [0.3, 2, 10, 30][((column * column * 7 + row * row * row) % 13) % 4],
  );
  const first = await onTerrain({ conductivity }, async (calculators, scenarioFor) => {
    const scenario = scenarioFor(WANTED, NEIGHBOURS);
    const judgement = await judge(calculators, scenario);
    const { grid, verdicts, wantedDbuvm, limiters, interferers } = judgement;
    const corner = windowOf(GRID, grid);
    const tried = [Verdict.Weak, Verdict.Interfered, Verdict.Covered].flatMap((kind) => {
      const atEdge = [...verdicts.keys()].filter((i) => verdicts[i] === kind && verdicts[i + 1] !== kind);
      expect(atEdge.length).toBeGreaterThan(10);
      return atEdge.filter((_, i) => i % Math.ceil(atEdge.length / 10) === 0);
    });
    for (const i of tried) {
      const place = positionOf(corner.column + (i % grid.columns), corner.row + Math.floor(i / grid.columns));
      const explained = await explain(calculators, scenario, place);
      expect(VERDICT_NAMES[verdicts[i]]).toBe(explained.verdict);
      if (verdicts[i] !== Verdict.Weak) expect(Math.abs(wantedDbuvm[i] - explained.wantedDbuvm)).toBeLessThan(0.03);
      if (verdicts[i] === Verdict.Interfered) expect(interferers[limiters[i] - 1].id).toBe(explained.interferers[0].id);
    }
    return judgement;
  });
  const second = await onTerrain({ conductivity, threads: 2 }, (calculators, scenarioFor) =>
    judge(calculators, scenarioFor(WANTED, NEIGHBOURS.toReversed())),
  );
  for (const name of ['verdicts', 'wantedDbuvm', 'limiters']) {
    expect(Buffer.from(second[name].buffer).equals(Buffer.from(first[name].buffer))).toBe(true);
  }
});

it('reads polygons, the smaller over the larger, and says when a path leaves them', async () => {
  const conductivity = await writeZones(path('zones.geojson'), [
    [{ GND_COND: '5000' }, 14.9, 45.9, 15, 46.3],
    [{ gnd_cond: 10 }, 14.7, 45.8, 15.6, 46.4],
  ]);
  await onTerrain({ conductivity }, async (calculators, scenarioFor) => {
    const scenario = scenarioFor(WANTED, []);
    const within = await explain(calculators, scenario, positionOf(150, 150));
    const { sections } = within.wanted.groundWave;
    expect(sections.map((section) => [section.conductivityMsPerM, section.permittivity])).toEqual([
      [10, 30],
      [5000, 70],
      [10, 30],
    ]);
    expect(within.wantedDbuvm).toBeCloseTo(pathFieldDbuvm({ frequencyKhz: 918, refractivityN: 315 }, 0.3, sections), 9);
    expect(subjectsOf(within, 'assumed-ground')).toBeUndefined();
    expect(subjectsOf(await explain(calculators, scenario, positionOf(10, 150)), 'assumed-ground')).toEqual([]);

    const near = await fieldRaster(calculators, scenario, { radiusKm: 26, timePercent: 50 });
    const corner = windowOf(GRID, near.grid);
    expect(near.values[(150 - corner.row) * corner.columns + 150 - corner.column]).toBeCloseTo(within.wantedDbuvm, 2);
    expect(near.warnings).toEqual([]);
    expect(subjectsOf(await judge(calculators, scenario), 'assumed-ground')).toEqual([]);
  });
});

it('judges the night with sky waves and night operation, and the day without', () =>
  onTerrain({}, async (calculators, scenarioFor) => {
    const others = [
      mfStation({
        id: 'distant',
        latitude: 40.3,
        longitude: -3.5,
        emrpKw: 50,
        night: { emrpKw: 300, attenuationDb: [] },
      }),
      stationAt(20, 20, { id: 'daytime-only', emrpKw: 0.001, night: { emrpKw: 0, attenuationDb: [] } }),
      mfStation({ id: 'other-side-of-the-earth', latitude: -40, longitude: 175 }),
      fmStation(),
    ];
    const place = positionOf(300, 150);
    const day = await explain(calculators, scenarioFor(WANTED, others), place);
    expect(day.interferers.map(({ id }) => id)).toEqual(['daytime-only', 'distant']);
    expect(day.interferers[1].field).toMatchObject({ emrpKw: 50, groundWave: { geodesic: true }, skyWave: undefined });
    expect(day.interferers[1].field.groundWave.sections.map(({ basis }) => basis)).toContain('sea');
    expect(day.interferers.reduce((sum, { share }) => sum + share, day.minimumShare)).toBeCloseTo(1, 9);
    expect(subjectsOf(day, 'unverified-figure')).toEqual(['mfMinimumField', 'mfMinimumCorrection']);

    const byNight = scenarioFor({ ...WANTED, period: 'night' }, others);
    const night = await explain(calculators, byNight, place);
    expect(night).toMatchObject({ period: 'night', wantedDbuvm: day.wantedDbuvm, verdict: 'interfered' });
    expect(night.interferers).toMatchObject([
      { id: 'distant', field: { emrpKw: 300, skyWave: { reflectionHeightKm: 100 } } },
    ]);
    expect(subjectsOf(night, 'unverified-figure')).toContain('mfSkyWave');
    const { grid, verdicts } = await judge(calculators, byNight);
    const corner = windowOf(GRID, grid);
    expect(verdicts[(150 - corner.row) * grid.columns + 300 - corner.column]).toBe(Verdict.Interfered);

    const silent = await judge(calculators, scenarioFor({ ...others[1], period: 'night' }, []));
    expect(silent.warnings).toMatchObject([{ code: 'nothing-covered', message: expect.stringContaining('silent') }]);
  }));

it("applies an operator's figures, and not a minimum field from the decision", () =>
  onTerrain({}, async (calculators, scenarioFor) => {
    const checked = { source: 'made up', verified: true };
    const figures = validFigures(
      {
        mfMinimumField: { zoneADbuvm: 66, zoneBDbuvm: 70, zoneCDbuvm: 63, ...checked },
        mfMinimumCorrection: { frequenciesKhz: [1000], correctionsDb: [1], ...checked },
      },
      'figures',
    );
    const judgement = await judge(
      calculators,
      scenarioFor({ ...WANTED, minFieldDbuvm: 50 }, [], { ...DEFAULT_METHOD, figures }),
    );
    expect(judgement.minimumDbuvm).toBe(67);
    expect(judgement.warnings.map(({ code }) => code)).toEqual(['assumed-ground', 'ignored-value', 'terrain-edge']);
  }));

it.each([
  [
    () => writeZones(path('a.geojson'), [[{ gnd_cond: 0 }, 14, 45, 16, 47]]),
    'feature 1, "gnd_cond": 0 is outside 0.01–10000 mS/m.',
  ],
  [() => writeZones(path('b.geojson'), [[{ gnd_cond: 0.003 }, 14, 45, 16, 47]]), 'If the map is in S/m'],
  [() => writeZones(path('c.geojson'), [[{ gnd_cond: 'good' }, 14, 45, 16, 47]]), '"good" is not a number'],
  [() => writeZones(path('d.geojson'), [[{ sigma: 3 }, 14, 45, 16, 47]]), 'needs the property "gnd_cond"'],
  [() => writeZones(path('e.geojson'), [[{ gnd_cond: 3 }, 45, 14, 47, 16]]), 'nothing in it lies on the terrain'],
  [() => writeRaster(path('f.tif'), () => 0), 'no-data value'],
  [() => writeRaster(path('g.tif'), () => NaN), 'no conductivity anywhere on the terrain'],
])('refuses a broken map when it is opened (%#)', async (write, message) => {
  await expect(onTerrain({ conductivity: await write() }, () => undefined)).rejects.toThrow(message);
});

it('keeps a field that reaches past the east edge of the grid out of its west edge', () =>
  onTerrain({}, async (calculators, scenarioFor) => {
    const scenario = scenarioFor(WANTED, []);
    const { grid, values, cells } = await fieldRaster(calculators, scenario, { radiusKm: 100, timePercent: 50 });
    expect(grid).toEqual(GRID);
    expect(cells).toBe(GRID.columns * GRID.rows);
    const { wantedDbuvm } = await explain(calculators, scenario, positionOf(0, 100));
    expect(values[100 * GRID.columns]).toBeCloseTo(wantedDbuvm, 1);
  }));
