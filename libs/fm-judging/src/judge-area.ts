import { CELL_M, type Cell, distanceOnGridKm, toGridPoint } from '@doseg/grid';
import {
  type Case,
  type ReachedCells,
  assembleJudgement,
  extentOf,
  resultWindow,
  siteCell,
  territoryIn,
} from '@doseg/judging';
import { MAX_DISTANCE_KM } from '@doseg/p1546';
import { fmMinimumDbuvm, fmProtections } from '@doseg/planning';
import { hashOf, inBatches, inTurn, mapConcurrently } from '@doseg/runtime';
import type { FmStation } from '@doseg/station';
import type { StreamedJudgement } from '@doseg/verdicts';
import { type KeyedFindings, type Signals, findAfresh, findAgain } from './block-findings';
import { DOUBT_DB, reachedCells } from './block-verdicts';
import { BLOCKS_A_CALL, FieldClient, type PropagationClient } from './field-client';
import type { FindingsCache, StationFindings } from './findings-cache';
import { nuisanceSources, sourceKey, spacingKhz, wantedSource } from './sources';
import { figureWarnings, siteWarnings } from './warnings';

/** Enough to keep the propagation service busy while answers are being read. */
const CALLS_AT_ONCE = 8;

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
  const distanceKm = (other: FmStation): number => distanceOnGridKm(toGridPoint(wanted), toGridPoint(other));
  const interferers = judged.interferers.filter((other) => distanceKm(other) <= MAX_DISTANCE_KM + gridKm);
  const sources = nuisanceSources(judged, interferers);
  const minimumDbuvm = fmMinimumDbuvm(wanted);
  const signals = { wanted: wantedSource(judged), minimumDbuvm, sources, sourceKeys: sources.map(sourceKey) };

  const key = hashOf([dataset.id, method.choices, sourceKey(signals.wanted)]);
  const reached: ReachedCells[] = [];
  const verdictsIn = verdictsAgainst(signals, interferers);
  const findings = yield* findBlocks(
    judged,
    fields,
    signals,
    (block) => reached.push(verdictsIn(block)),
    cache?.get(key),
  );
  cache?.set(key, findings);

  const stations = [wanted, ...interferers];
  const sites = await fields.sites(stations, resultWindow(judged, site, extentOf(reached)));
  return assembleJudgement(judged, {
    site,
    minimumDbuvm,
    reached,
    interferers: interferers.map((other) => ({
      id: other.id,
      spacingKhz: spacingKhz(wanted, other),
      protectionRatioDb: fmProtections(wanted, other, method)[0].ratioDb,
      distanceKm: Number(distanceKm(other).toFixed(3)),
    })),
    cellsWithoutTerrain: findings.cellsWithoutTerrain,
    warnings: [...siteWarnings(stations, sites), ...figureWarnings(method)],
  });
}

/** Each batch of blocks goes through all its steps on its own, so that this thread's share overlaps the others'. */
async function* findBlocks(
  judged: Case<FmStation>,
  fields: FieldClient,
  signals: Signals,
  onFound: (block: KeyedFindings) => void,
  earlier?: StationFindings,
): AsyncGenerator<number, StationFindings> {
  const { sourceKeys } = signals;
  if (earlier) {
    const again = (batch: KeyedFindings[]): Promise<KeyedFindings[]> =>
      findAgain(fields, signals, batch, earlier.sourceKeys);
    return { ...earlier, blocks: yield* inCalls(earlier.blocks, again, onFound), sourceKeys };
  }
  const reach = await fields.reach(signals.wanted, signals.minimumDbuvm - DOUBT_DB, judged.dataset.territoryWindow);
  let cellsWithoutTerrain = 0;
  const territoryOf = inTurn((batch: Cell[]) => territoryIn(judged, batch));
  const afresh = async (batch: Cell[]): Promise<KeyedFindings[]> => {
    const territory = await territoryOf(batch);
    cellsWithoutTerrain += territory.cellsWithoutTerrain;
    return (await findAfresh(fields, signals, territory.blocks)).filter(({ wanted }) => wanted.offsets.length > 0);
  };
  const blocks = yield* inCalls(reach, afresh, onFound);
  return { blocks, cellsWithoutTerrain, sourceKeys };
}

async function* inCalls<Block>(
  blocks: readonly Block[],
  find: (batch: Block[]) => Promise<KeyedFindings[]>,
  onFound: (block: KeyedFindings) => void,
): AsyncGenerator<number, KeyedFindings[]> {
  const batches = inBatches(blocks, BLOCKS_A_CALL);
  const found: KeyedFindings[][] = [];
  for await (const batch of mapConcurrently(batches, CALLS_AT_ONCE, find)) {
    batch.forEach(onFound);
    yield found.push(batch) / batches.length;
  }
  return found.flat();
}

/** Gives a block's verdicts, with its limiters as places among the interferers. */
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
