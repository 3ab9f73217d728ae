import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import type { Station } from '@doseg/act';
import { writeDemoData } from '@doseg/demo';
import { stationJson } from '@doseg/station-files';
import { coverageOf } from './fm';
import { type Figure, REFERENCE_DATA, costFigures, measureCommand } from './measure';
import { referenceStations, seededNumbers } from './reference-stations';

export async function* growth(): AsyncGenerator<Figure> {
  const register = await referenceStations();
  const sample = register.filter(({ country }) => country === 'SI').flatMap(({ id }, i) => (i % 10 === 0 ? [id] : []));
  yield* costFigures(
    'Every tenth Slovenian station, on every core',
    measureCommand(coverageOf(...sample), { runs: 1 }),
  );
  yield* costFigures(
    'The same on one core',
    measureCommand(coverageOf(...sample), { runs: 1, launcher: ['taskset', '-c', '0'] }),
  );

  const folder = mkdtempSync(join(tmpdir(), 'doseg-bench-'));
  try {
    const dense = join(folder, 'dense.json');
    writeFileSync(dense, JSON.stringify(tenTimesAsDense(register).map(stationJson)));
    const crowded = measureCommand(
      (out) => ['coverage', ...sample, '--stations', dense, ...REFERENCE_DATA, '--out', out],
      { runs: 1 },
    );
    yield* costFigures('The same in a register ten times as dense', crowded);

    for (const scale of [1, 10]) {
      const { fmRegister, dataArguments } = await writeDemoData(join(folder, `${scale}`), { scale });
      const cost = measureCommand(
        (out) => ['coverage', '--country', 'SI', '--stations', fmRegister, ...dataArguments, '--out', out],
        { runs: 1 },
      );
      yield* costFigures(`Generated relief of ${scale} × Slovenia, with stations in proportion`, cost);
    }
  } finally {
    rmSync(folder, { recursive: true });
  }
}

/** Each station with nine made-up neighbours: as strong, within about 20 km, on any channel. */
function tenTimesAsDense(register: Station[]): Station[] {
  const random = seededNumbers(1984);
  const neighbour = (station: Station, copy: number): Station => ({
    ...station,
    ...(station.band === 'fm' && { siteAltitudeM: undefined }),
    id: `${station.id}-${copy}`,
    latitude: station.latitude + 0.36 * (random() - 0.5),
    longitude: station.longitude + 0.52 * (random() - 0.5),
    frequencyHz: 87_600_000 + 100_000 * Math.floor(204 * random()),
  });
  return register.flatMap((station) => [station, ...Array.from({ length: 9 }, (_, copy) => neighbour(station, copy))]);
}
