import { setTimeout as delay } from 'node:timers/promises';
import { type DatasetReader, foundPlacesToMessage, positionFromMessage, receptionToMessage } from '@doseg/api';
import { inflateArtifact } from '@doseg/evaluation';
import { Fault } from '@doseg/fault';
import { toGridPoint } from '@doseg/grid';
import { type ServiceBinding, bindService } from '@doseg/grpc';
import { SLOVENIAN_TOWNS } from '@doseg/map-style';
import { ReceptionServiceService } from '@doseg/proto/registry/v1/reception';
import { fieldsOf, requiredLine } from '../requests';
import { readArtifact } from '../store/reads/evaluations';
import type { RegisterStore } from '../store/store';
import { Gazetteer, type Surroundings } from './gazetteer';
import { RasterIndex } from './raster-index';
import { presentRasters, stationsAt } from './stations-at';

const MAX_NAME_LENGTH = 200;
/** The index catches up once the register has been still for this long. Results that arrive here enter it at once. */
const STILL_MS = 1000;
/** The register can answer without the terrain service, and says what it then does not know. */
const TERRAIN_PATIENCE_MS = 5000;
const UNKNOWN: Surroundings = { standing: 'unknown', municipality: null, synthetic: false };

export interface RunningReception {
  readonly service: ServiceBinding;
  readonly rasters: RasterIndex;
}

/** Answers what can be received where, and until the signal keeps in memory what that takes. */
export function startReception(
  store: RegisterStore,
  datasets: DatasetReader | undefined,
  signal: AbortSignal,
): RunningReception {
  const rasters = new RasterIndex(async (hash) =>
    inflateArtifact(hash, await store.read((db) => readArtifact(db, hash))),
  );
  const gazetteer = datasets && new Gazetteer(datasets);

  // A failure here loses only time: a question reads what it lacks, and reports its own failure.
  const catchUp = async (): Promise<void> => {
    const reading = presentRasters(store).then((names) => rasters.keepOnly(names, signal));
    await Promise.allSettled([reading, gazetteer?.prepare({ signal })]);
  };
  // The first question also prepares statements and compiles code, so it is asked here.
  const [town] = SLOVENIAN_TOWNS;
  void catchUp().then(async () => {
    if (signal.aborted) return;
    await Promise.allSettled([stationsAt(store, rasters, town), gazetteer?.surroundings(town, { signal })]);
  });
  const whenStill = setTimeout(() => void catchUp(), STILL_MS).unref();
  const stopListening = store.news.listen(() => whenStill.refresh());
  signal.addEventListener('abort', () => {
    stopListening();
    clearTimeout(whenStill);
  });

  const service = bindService(ReceptionServiceService, {
    async findPlaces(request, call) {
      const { name } = fieldsOf(request, { name: requiredLine(MAX_NAME_LENGTH) });
      if (!gazetteer)
        throw new Fault('precondition', 'This registry has no terrain service, so it knows no place names.');
      return foundPlacesToMessage(await gazetteer.find(name, call));
    },

    async getReception({ place }, call) {
      const point = toGridPoint(positionFromMessage(place, 'place'));
      const [{ unexamined, ...lists }, { standing, ...ground }] = await Promise.all([
        stationsAt(store, rasters, point),
        Promise.race([
          gazetteer?.surroundings(point, call).catch(() => UNKNOWN) ?? UNKNOWN,
          delay(TERRAIN_PATIENCE_MS, UNKNOWN, { ref: false }),
        ]),
      ]);
      return receptionToMessage({ ...lists, ...ground, notExamined: { ...unexamined, place: standing } });
    },
  });
  return { service, rasters };
}
