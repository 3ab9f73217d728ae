import { type MfStation, type ReachedCells, type StreamedJudgement, mfMinimumDbuvm, mfOperation } from '@doseg/act';
import { type MediumWaveClient, WaveClient, territoryIn } from '@doseg/api';
import { inTurn, mapConcurrently } from '@doseg/concurrency';
import {
  BLOCK_CELLS,
  type BlockPart,
  type Cell,
  type Window,
  intersectWindows,
  tilesOver,
  windowAround,
} from '@doseg/grid';
import { type MfSource, STEPS_PER_KM, geodesicBetween, inRegions } from '@doseg/mf';
import { losslessFieldDbuvm } from '@doseg/p368';
import { assembleJudgement } from '../assemble';
import type { Case } from '../case';
import { siteCell } from '../placement';
import { extentOf, resultWindow } from '../reached';
import { touchesVoid } from '../void-edge';
import { boundInterferers } from './faint-interferers';
import { type RegionVerdicts, judgeRegion } from './region-verdicts';
import { countedInterferers, isSilent, wantedSource } from './sources';
import { mfWarnings } from './warnings';

/** Enough to keep the propagation service's threads busy while answers are being read. */
const REGIONS_AT_ONCE = 24;

/** Article 3 over the territory. Yields the share that is done, and returns the judgement. */
export async function* judgeMfArea(
  judged: Case<MfStation>,
  service: MediumWaveClient,
): AsyncGenerator<number, StreamedJudgement> {
  const { dataset, wanted, method, call } = judged;
  const site = await siteCell(judged, wanted);
  const minimumDbuvm = mfMinimumDbuvm(wanted, method);
  if (isSilent(wanted)) return silentJudgement(judged, site, minimumDbuvm);
  const sources = { wanted: wantedSource(wanted), interferers: countedInterferers(judged), minimumDbuvm };
  const inReach = blocksInReach(dataset.territoryWindow, site, sources.wanted, minimumDbuvm);
  const regions = inRegions(inReach.map((block) => ({ block })));

  const waves = new WaveClient(service, dataset.id, method, call);
  const bounds = boundInterferers(waves, sources.interferers, inReach);
  // If a region fails first, nobody will wait for them.
  bounds.catch(() => undefined);
  const signals = { bounds, ...sources };
  const territoryOf = inTurn((region: BlockPart[]) =>
    territoryIn(
      judged,
      region.map(({ block }) => block),
    ),
  );
  const judge = async (region: BlockPart[]): Promise<RegionVerdicts> =>
    judgeRegion(waves, signals, (await territoryOf(region)).blocks);
  const reached: ReachedCells[] = [];
  let crossesAssumedLand = false;
  let done = 0;
  for await (const region of mapConcurrently(regions, REGIONS_AT_ONCE, judge)) {
    reached.push(...region.reached);
    crossesAssumedLand ||= region.crossesAssumedLand;
    done++;
    yield done / regions.length;
  }

  const extent = extentOf(reached);
  const around = await territoryIn(judged, tilesOver(resultWindow(judged, site, extent), BLOCK_CELLS));
  return assembleJudgement(judged, {
    site,
    minimumDbuvm,
    reached,
    extent,
    interferers: signals.interferers.map(({ station, spacingKhz, protection }) => ({
      id: station.id,
      spacingKhz,
      protectionRatioDb: protection.ratioDb,
      distanceKm: Number(geodesicBetween(wanted, station).distanceKm.toFixed(3)),
    })),
    cellsWithoutTerrain: around.cellsWithoutTerrain,
    touchesVoid: await touchesVoid(judged, site, reached),
    warnings: mfWarnings(judged, signals.interferers, crossesAssumedLand),
  });
}

/** No ground carries a wave farther than a perfectly conducting plane does. */
function blocksInReach(territory: Window, site: Cell, { station, period }: MfSource, minimumDbuvm: number): Cell[] {
  const reachKm = 10 ** ((losslessFieldDbuvm(mfOperation(station, period).emrpKw, 1) - minimumDbuvm) / 20);
  const window = windowAround(site, Math.ceil(reachKm * STEPS_PER_KM) + 1);
  return tilesOver(intersectWindows(window, territory), BLOCK_CELLS);
}

function silentJudgement(judged: Case<MfStation>, site: Cell, minimumDbuvm: number): StreamedJudgement {
  const findings = { site, minimumDbuvm, reached: [], interferers: [], cellsWithoutTerrain: 0, warnings: [] };
  const judgement = assembleJudgement(judged, { ...findings, touchesVoid: false });
  const message = 'Nothing is covered: the decision has the area determined by night, when the station is silent.';
  const warnings = judgement.warnings.map((warning) =>
    warning.code === 'nothing-covered' ? { ...warning, message } : warning,
  );
  return { ...judgement, warnings };
}
