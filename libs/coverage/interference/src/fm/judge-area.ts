import { type FmStation, type StreamedJudgement, fmMinimumDbuvm, fmProtections } from '@doseg/act';
import { FieldClient, type PropagationClient } from '@doseg/api';
import { hashOf } from '@doseg/file-io';
import { CELL_M, type Window, distanceOnGridKm, toGridPoint } from '@doseg/grid';
import { MAX_DISTANCE_KM } from '@doseg/p1546';
import { assembleJudgement } from '../assemble';
import type { Case } from '../case';
import { siteCell } from '../placement';
import { type ReachedCells, extentOf, resultWindow } from '../reached';
import { touchesVoid } from '../void-edge';
import type { KeyedFindings, Signals } from './block-findings';
import { reachedCells } from './block-verdicts';
import { findBlocks } from './find-blocks';
import type { FindingsCache, StationFindings } from './findings-cache';
import { nuisanceSources, sourceKey, spacingKhz, wantedSource } from './sources';
import { figureWarnings, siteWarnings } from './warnings';

/** Article 4 over the territory. Yields the share that is done, and returns the judgement. */
export async function* judgeFmArea(
  judged: Case<FmStation>,
  propagation: PropagationClient,
  cache?: FindingsCache,
): AsyncGenerator<number, StreamedJudgement> {
  const { dataset, wanted, method, call } = judged;
  const fields = new FieldClient(propagation, dataset.id, method.choices, call);
  const site = await siteCell(judged, wanted);

  // Beyond P.1546's range from every cell of the grid, a station has no field.
  const gridKm = (Math.hypot(dataset.grid.columns, dataset.grid.rows) * CELL_M) / 1000;
  const place = toGridPoint(wanted);
  const near = judged.interferers
    .map((station) => ({ station, distanceKm: distanceOnGridKm(place, toGridPoint(station)) }))
    .filter(({ distanceKm }) => distanceKm <= MAX_DISTANCE_KM + gridKm);
  const interferers = near.map(({ station }) => station);
  const sources = nuisanceSources(judged, interferers);
  const minimumDbuvm = fmMinimumDbuvm(wanted);
  const signals = { wanted: wantedSource(judged), minimumDbuvm, sources, sourceKeys: sources.map(sourceKey) };

  const key = hashOf([dataset.id, method.choices, sourceKey(signals.wanted)]);
  const reached: ReachedCells[] = [];
  const verdictsIn = verdictsAgainst(signals, interferers);
  const earlier = cache?.get(key);
  const findings = yield* findBlocks(judged, fields, signals, (block) => reached.push(verdictsIn(block)), earlier);

  const stations = [wanted, ...interferers];
  const sites = await describeSites(fields, stations, resultWindow(judged, site, extentOf(reached)), earlier?.sites);
  cache?.set(key, { ...findings, sites });
  const reports = stations.flatMap((station) => sites.get(siteKey(station)) ?? []);
  return assembleJudgement(judged, {
    site,
    minimumDbuvm,
    reached,
    interferers: near.map(({ station: other, distanceKm }) => ({
      id: other.id,
      spacingKhz: spacingKhz(wanted, other),
      protectionRatioDb: fmProtections(wanted, other, method)[0].ratioDb,
      distanceKm: Number(distanceKm.toFixed(3)),
    })),
    cellsWithoutTerrain: findings.cellsWithoutTerrain,
    touchesVoid: await touchesVoid(judged, site, reached),
    warnings: [...siteWarnings(stations, reports), ...figureWarnings(method)],
  });
}

/** The result's window follows from the wanted field alone, so a site's cached report still holds. */
async function describeSites(
  fields: FieldClient,
  stations: readonly FmStation[],
  window: Window,
  known: StationFindings['sites'] = new Map(),
): Promise<StationFindings['sites']> {
  const unknown = stations.filter((station) => !known.has(siteKey(station)));
  const reports = unknown.length > 0 ? await fields.sites(unknown, window) : [];
  const all = new Map([...known, ...unknown.map((station, i) => [siteKey(station), reports[i]] as const)]);
  const present = new Set(stations.map(siteKey));
  return new Map([...all].filter(([key]) => present.has(key)));
}

const siteKey = ({ latitude, longitude }: FmStation): string => `${latitude},${longitude}`;

/** Gives a block's verdicts, with each cell's limiting interferer as an index into `interferers`, plus 1. */
function verdictsAgainst(
  { sources, sourceKeys, minimumDbuvm }: Signals,
  interferers: readonly FmStation[],
): (block: KeyedFindings) => ReachedCells {
  const limiterOfStation = new Map(interferers.map((station, i) => [station, i + 1]));
  const limiterOfKey = new Map(sourceKeys.map((key, i) => [key, limiterOfStation.get(sources[i].station)]));
  return (block) => {
    const limiterOfSource = new Uint16Array(block.sourceKeys.map((key) => limiterOfKey.get(key) ?? 0));
    return reachedCells(block, minimumDbuvm, limiterOfSource);
  };
}
