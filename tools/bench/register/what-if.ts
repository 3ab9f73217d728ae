import type { FmStation, Station } from '@doseg/act';
import { stationToMessage } from '@doseg/api';
import { collect } from '@doseg/concurrency';
import { EvaluatorServiceService } from '@doseg/proto/evaluator/v1/evaluator';
import { type Figure, median, secondsOf } from '../measure';
import { seededNumbers } from '../reference-stations';
import type { RunningRegister } from './register-job';

const PROPOSAL_COUNT = 9;

/** What-ifs with their coordination, and scans of the whole FM band. */
export async function* whatIf({ connection, stations }: RunningRegister): AsyncGenerator<Figure> {
  const evaluator = connection.client(EvaluatorServiceService);
  const messages = proposalsBeside(stations).map(stationToMessage);
  const times: number[] = [];
  for (const station of messages) {
    times.push(
      await secondsOf(() => collect(evaluator.whatIf({ stations: [station], withArtifacts: false, testPoints: [] }))),
    );
  }
  yield {
    name: 'A what-if of 0.5–3 kW with its coordination: median',
    value: median(times),
    unit: 's',
    target: 1 / 12,
  };
  yield { name: '  the first, which reads the boundaries', value: times[0], unit: 's' };
  for (const [i, name] of ['A scan of the whole FM band', '  a second, at another site'].entries()) {
    const value = await secondsOf(() => collect(evaluator.scanFrequencies({ station: messages[i], testPoints: [] })));
    yield { name, value, unit: 's', target: 1 / 2 };
  }
}

/** New stations about a kilometre from Slovenian sites, on any channel. */
function proposalsBeside(stations: readonly Station[]): FmStation[] {
  const random = seededNumbers(1984);
  const sites = stations.filter(({ country }) => country === 'SI');
  return Array.from({ length: PROPOSAL_COUNT }, (_, i) => {
    const { latitude, longitude } = sites[Math.floor(random() * sites.length)];
    return {
      ...{ id: `proposal-${i}`, name: 'Made up', country: 'SI', band: 'fm', latitude, longitude: longitude + 0.01 },
      frequencyHz: 87_600_000 + 100_000 * Math.floor(204 * random()),
      ...{ erpKw: 0.5 + 2.5 * random(), antennaHeightM: 30, attenuationDb: [], effectiveHeightsM: [] },
    };
  });
}
