import { type FmStation, type StreamedJudgement, fmMinimumDbuvm, fmProtections } from '@doseg/act';
import { FieldClient, type PropagationClient } from '@doseg/api';
import { CELL_M, distanceOnGridKm, mapRunValues, toGridPoint } from '@doseg/grid';
import { MAX_DISTANCE_KM } from '@doseg/p1546';
import { assembleJudgement } from '../assemble';
import type { Case } from '../case';
import { siteCell } from '../placement';
import { extentOf, resultWindow } from '../reached';
import { touchesVoid } from '../void-edge';
import type { SiteReports } from './site-reports';
import { nuisanceSources, spacingKhz, wantedSource } from './sources';
import { figureWarnings, siteWarnings } from './warnings';

/** Article 4 over the territory. Yields the share that is done, and returns the judgement. */
export async function* judgeFmArea(
  judged: Case<FmStation>,
  propagation: PropagationClient,
  { sites, withoutField }: { readonly sites: SiteReports; readonly withoutField: boolean },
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
  const signals = { wanted: wantedSource(judged), minimumDbuvm, interferers: sources };
  const compared = yield* fields.compare(signals, !withoutField);

  // An interferer has a source for each of its tests.
  const numbers = new Map(interferers.map((station, i) => [station, i + 1]));
  const limiterOfSource = Uint16Array.from([0, ...sources.map(({ station }) => numbers.get(station) ?? 0)]);
  const reached = compared.reached.map(({ block, limiters, wantedDbuvm }) => ({
    block,
    limiters: mapRunValues(limiters, limiterOfSource),
    wantedDbuvm,
  }));
  const extent = extentOf(reached);
  const stations = [wanted, ...interferers];
  const reports = await sites.of(fields, stations, resultWindow(judged, site, extent));
  return assembleJudgement(judged, {
    site,
    minimumDbuvm,
    reached,
    extent,
    interferers: near.map(({ station: other, distanceKm }) => ({
      id: other.id,
      spacingKhz: spacingKhz(wanted, other),
      protectionRatioDb: fmProtections(wanted, other, method)[0].ratioDb,
      distanceKm: Number(distanceKm.toFixed(3)),
    })),
    cellsWithoutTerrain: compared.cellsWithoutTerrain,
    touchesVoid: await touchesVoid(judged, site, reached),
    warnings: [...siteWarnings(stations, reports), ...figureWarnings(method)],
  });
}
