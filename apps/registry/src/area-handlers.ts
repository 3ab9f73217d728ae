import { STATION_RANGES } from '@doseg/act';
import { collect, mapConcurrently } from '@doseg/concurrency';
import { inflateArtifact, piecesOf, polygonsFromArtifact, scenarioToMessage } from '@doseg/evaluation';
import { invalidInput, numberIn, required } from '@doseg/fault';
import { toGridPoint } from '@doseg/grid';
import type { Handlers } from '@doseg/grpc';
import type { AreaReference as ReferenceMessage, RegistryServiceService } from '@doseg/proto/registry/v1/registry';
import { geoJsonBytes } from '@doseg/reports';
import { coverageFeature } from './coverage-feature';
import { detailMessage, determinationMessage, differenceMessage } from './messages';
import { RASTERS_AT_ONCE, type RasterIndex } from './reception/raster-index';
import { fieldsOf } from './requests';
import { listPossibleCoverers } from './store/reads/coverers';
import { type Area, type AreaReference, readArea, readArtifact } from './store/reads/evaluations';
import type { RegisterStore } from './store/store';

const MAX_ARTIFACTS = 16;

type Areas = 'getEvaluation' | 'streamArtifacts' | 'streamCoverage' | 'findCoveringStations';

export function areaHandlers(
  store: RegisterStore,
  rasters: RasterIndex,
): Pick<Handlers<typeof RegistryServiceService>, Areas> {
  const deflated = (hash: string): Promise<Buffer> => store.read((db) => readArtifact(db, hash));
  const inflated = async (hash: string): Promise<Buffer> => inflateArtifact(hash, await deflated(hash));

  function areaOf(reference: ReferenceMessage | undefined): Promise<Area> {
    const { $case: kind, value: id } = required(reference?.area, 'area');
    return store.snapshot((db) => readArea(db, { kind, id } as AreaReference));
  }

  return {
    async getEvaluation(request) {
      const { detail, scenario, calculationRevision, determination, chainHead, difference } = await areaOf(
        request.area,
      );
      return {
        detail: detailMessage(detail),
        scenario: scenarioToMessage(scenario),
        calculationRevision,
        chainHead,
        determination: determination && determinationMessage(determination),
        difference: difference && differenceMessage(difference),
      };
    },

    async *streamArtifacts({ hashes }) {
      if (hashes.length > MAX_ARTIFACTS) throw invalidInput(`Ask for at most ${MAX_ARTIFACTS} artifacts at once.`);
      for (const hash of new Set(hashes)) {
        for (const piece of piecesOf(await deflated(hash))) yield { chunk: { hash, deflated: piece } };
      }
    },

    async *streamCoverage({ area, shape }) {
      const { hash, properties } = coverageFeature(await areaOf(area), shape);
      const polygons = polygonsFromArtifact(await inflated(hash));
      for (const geojson of piecesOf(geoJsonBytes([{ polygons, properties }]))) yield { geojson };
    },

    async findCoveringStations({ place }) {
      const ranges = { latitude: numberIn(STATION_RANGES.latitude), longitude: numberIn(STATION_RANGES.longitude) };
      const point = toGridPoint(fieldsOf(required(place, 'place'), ranges));
      const tested = mapConcurrently(await store.read(listPossibleCoverers), RASTERS_AT_ONCE, async (station) => ({
        ...station,
        evaluated: await rasters.covers(station.evaluated, point),
        determined: await rasters.covers(station.determined, point),
      }));
      return { stations: (await collect(tested)).filter(({ evaluated, determined }) => evaluated || determined) };
    },
  };
}
