import { type NotExamined, type ReceivedStation, Verdict } from '@doseg/act';
import { mapAsDone } from '@doseg/concurrency';
import type { GridPoint } from '@doseg/grid';
import { type PossibleCoverer, listPossibleCoverers } from '../store/reads/coverers';
import { type Limiters, type StationLabel, listLabels, listLimiters, readUnexamined } from '../store/reads/reception';
import type { RegisterStore } from '../store/store';
import { RASTERS_AT_ONCE, type RasterIndex, type RasterName } from './raster-index';

interface StationsAt {
  readonly stations: ReceivedStation[];
  readonly interfered: ReceivedStation[];
  readonly unexamined: Omit<NotExamined, 'place'>;
}

/** What the stored rasters of the stations in force say of one cell. */
export async function stationsAt(store: RegisterStore, rasters: RasterIndex, point: GridPoint): Promise<StationsAt> {
  const { coverers, unexamined } = await store.snapshot(async (db) => ({
    coverers: await listPossibleCoverers(db),
    unexamined: await readUnexamined(db),
  }));
  const tested = await mapAsDone(coverers, RASTERS_AT_ONCE, async (coverer) => ({
    coverer,
    verdict: await rasters.valueAt('verdicts', coverer.evaluated, point),
    determined: await rasters.covers(coverer.determined, point),
  }));
  const interfered = tested.flatMap(({ coverer, verdict }) => (verdict === Verdict.Interfered ? coverer : []));
  const interfererIds = await limitingInterferers(store, rasters, interfered, point);
  const found = tested
    .filter(({ verdict, determined }) => determined || verdict >= Verdict.Interfered)
    .map(({ coverer: { stationId, current }, verdict, determined }) => ({
      ...{ stationId, current, determined },
      evaluated: verdict === Verdict.Covered,
      interfererId: interfererIds.get(stationId),
    }));

  const ids = found.flatMap(({ stationId, interfererId }) => (interfererId ? [stationId, interfererId] : stationId));
  const labels = new Map((await store.read((db) => listLabels(db, ids))).map((label) => [label.id, label]));
  const received = found
    .flatMap(({ stationId, interfererId = '', ...standing }) => {
      const label = labels.get(stationId);
      return label ? receivedStation(label, standing, labels.get(interfererId)) : [];
    })
    .sort((a, b) => a.frequencyHz - b.frequencyHz);
  return {
    stations: received.filter(({ evaluated, determined }) => evaluated || determined),
    interfered: received.filter(({ interferer }) => interferer),
    unexamined,
  };
}

/** By the id of the station that each interferes with. */
async function limitingInterferers(
  store: RegisterStore,
  rasters: RasterIndex,
  interfered: readonly PossibleCoverer[],
  point: GridPoint,
): Promise<Map<string, string>> {
  const grids = new Map(interfered.map(({ stationId, evaluated }) => [stationId, evaluated?.grid]));
  const entries = await mapAsDone(await limitersOf(store, interfered), RASTERS_AT_ONCE, async (limiters) => {
    const { stationId, hash, limitingIds } = limiters;
    const grid = grids.get(stationId);
    const rank = await rasters.valueAt('limiters', grid ? { grid, hash } : null, point);
    return [stationId, limitingIds[rank - 1]] as const;
  });
  return new Map(entries);
}

function limitersOf(store: RegisterStore, coverers: readonly PossibleCoverer[]): Promise<Limiters[]> {
  const evaluationIds = coverers.flatMap(({ evaluationId }) => evaluationId ?? []);
  return store.read((db) => listLimiters(db, evaluationIds));
}

function receivedStation(
  { id, ...label }: StationLabel,
  standing: Pick<ReceivedStation, 'evaluated' | 'determined' | 'current'>,
  interferer: StationLabel | undefined,
): ReceivedStation {
  return {
    station: id,
    ...label,
    ...standing,
    interferer: interferer
      ? { station: interferer.id, name: interferer.name, frequencyHz: interferer.frequencyHz }
      : null,
  };
}

/** Every raster that `stationsAt` may read at present. */
export async function presentRasters(store: RegisterStore): Promise<RasterName[]> {
  const coverers = await store.read(listPossibleCoverers);
  const limiters = await limitersOf(store, coverers);
  const areas = coverers.flatMap(({ evaluated, determined }) => [evaluated ?? [], determined ?? []].flat());
  return [
    ...areas.map(({ hash }) => ({ kind: 'verdicts', hash }) as const),
    ...limiters.map(({ hash }) => ({ kind: 'limiters', hash }) as const),
  ];
}
