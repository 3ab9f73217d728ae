import { bandCodec } from '@doseg/evaluation';
import { cellCount, sharedValues } from '@doseg/grid';
import type { Handlers } from '@doseg/grpc';
import type { CountProgrammesResponse, ProgrammeServiceService } from '@doseg/proto/evaluator/v1/programmes';
import { answerStream } from '../answer-stream';
import type { StoredArea } from '../areas/area-store';
import type { CellSet } from '../areas/cell-set';
import { artifactSender } from '../artifact-sender';
import { Baseline, type BaselineServices } from '../proposals/baseline';
import type { Counter } from './counter';
import { areasOf } from './group-figures';
import { groupsBy, keyOf } from './groups';
import { inSteps } from './in-steps';
import {
  countedAloneRemarks,
  datasetRemarks,
  evaluationRemarks,
  isCounted,
  legalRemarks,
  spellingRemarks,
  stationRemarks,
} from './remarks';

export function countHandler(
  services: BaselineServices,
  counter: Counter,
): Handlers<typeof ProgrammeServiceService>['countProgrammes'] {
  return (request, call) =>
    answerStream<NonNullable<CountProgrammesResponse['part']>>(async ({ send, onProgress }) => {
      const band = bandCodec.decode(request.band);
      const baseline = await Baseline.read({ ...services, call });
      const entries = baseline.entries.filter(({ station }) => station.band === (band ?? station.band));
      const kind = request.legal ? 'legal' : 'evaluated';
      const groups = [...groupsBy(entries.filter(isCounted), 'programme').values()];
      // Left out, they would make the places that only they serve look unserved.
      const alone = entries.filter(
        (entry) => keyOf(entry.station, 'programme') === '' && areasOf([entry], kind).length > 0,
      );
      const programmes = [...groups.map(({ members }) => members), ...alone.map((entry) => [entry])]
        .map((members) => areasOf(members, kind))
        .filter((areas) => areas.length > 0);

      const country = await counter.countries.of(baseline.dataset, { withMunicipalities: true });
      const { dataset, layers, whole } = country;
      const counts = { grid: layers.grid, values: sharedValues(Uint8Array, cellCount(layers.grid)) };
      const cellsOf = async (batch: StoredArea[][]): Promise<CellSet[][]> => {
        const sets = await baseline.cellsOf(batch.flat());
        return batch.map(({ length }) => sets.splice(0, length));
      };
      for await (const some of inSteps(programmes, onProgress, cellsOf)) {
        await counter.run('addProgrammes', { counts, programmes: some }, call.signal);
      }
      const closing = { layers, counts: counts.values, names: country.municipalities };
      const figures = await counter.run('closeCounts', closing, call.signal);

      const { artifact = '' } = await artifactSender((value) => send({ $case: 'chunk', value }))({
        artifact: counts.values,
      });
      const warnings = [
        ...datasetRemarks(dataset),
        ...groups.flatMap(spellingRemarks),
        ...countedAloneRemarks(alone),
        ...(request.legal ? legalRemarks(entries) : evaluationRemarks(entries)),
        ...stationRemarks(entries),
      ];
      const territory = { datasetId: dataset.id, whole, warnings };
      const cells = { grid: layers.grid, artifact };
      send({ $case: 'count', value: { ...figures, territory, cells, programmes: programmes.length } });
    });
}
