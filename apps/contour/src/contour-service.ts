import type { Region } from '@doseg/act';
import {
  type DatasetInfo,
  type DatasetReader,
  type Packed,
  areaDifferenceToMessages,
  coverageAreaToMessages,
} from '@doseg/api';
import type { WorkerPool } from '@doseg/concurrency';
import { numberIn, required, validated } from '@doseg/fault';
import type { Grid } from '@doseg/grid';
import { type CallContext, type ServiceBinding, bindService } from '@doseg/grpc';
import { ContourServiceService } from '@doseg/proto/contour/v1/contour';
import { Census } from './census';
import type { ContourTasks } from './contour.worker';
import { IncomingRaster } from './incoming-raster';
import type { TracedCells } from './tracer/trace';

const PatchSchema = numberIn({ min: 0, max: 1000, unit: 'km²' });
const DEFAULT_PATCH_KM2 = 1;

export function createContourServices({
  datasets,
  pool,
}: {
  datasets: DatasetReader;
  pool: WorkerPool;
}): ServiceBinding[] {
  const run = pool.tasksOf<ContourTasks>('contour');
  const census = new Census(datasets);
  const datasetOf = async (id: string, call: CallContext): Promise<DatasetInfo | undefined> =>
    id === '' ? undefined : datasets.dataset(id, call);

  const contour = bindService(ContourServiceService, {
    async *traceArea(requests, call) {
      const incoming = new IncomingRaster('verdicts');
      const first = await receive(requests, (request) => incoming.add(request.verdicts));
      const smallestPatchKm2 = validated(
        PatchSchema,
        first.smallestPatchKm2 ?? DEFAULT_PATCH_KM2,
        'smallest_patch_km2',
      );
      const verdicts = incoming.whole();
      const dataset = await datasetOf(first.datasetId, call);
      const task = { verdicts, smallestPatchKm2: first.figuresOnly ? undefined : smallestPatchKm2 };
      const { cells, ...shapes } = await run('trace', task, call.signal);
      const counts = dataset && (await census.byMunicipality({ dataset, grid: verdicts.grid, cells }, call.signal));
      yield* coverageAreaToMessages({ ...shapes, municipalities: [], ...counts });
    },

    async *compareAreas(requests, call) {
      const [earlier, later] = [new IncomingRaster('before'), new IncomingRaster('after')];
      const first = await receive(requests, (request) => {
        earlier.add(request.before);
        later.add(request.after);
      });
      const [before, after] = [earlier.whole(), later.whole()];
      const dataset = await datasetOf(first.datasetId, call);
      const { lost, gained } = await run('compare', { before, after }, call.signal);
      const withPeople = async ({ cells, ...shape }: Packed<TracedCells>, grid: Grid): Promise<Packed<Region>> => ({
        ...shape,
        population: dataset && (await census.population({ dataset, grid, cells }, call.signal)),
      });
      yield* areaDifferenceToMessages({
        lost: await withPeople(lost, before.grid),
        gained: await withPeople(gained, after.grid),
      });
    },
  });
  return [contour];
}

/** Hands over each request of a stream, and returns the first, which holds the settings. */
async function receive<Request>(requests: AsyncIterable<Request>, take: (request: Request) => void): Promise<Request> {
  let first: Request | undefined;
  for await (const request of requests) {
    first ??= request;
    take(request);
  }
  return required(first, 'A request message');
}
