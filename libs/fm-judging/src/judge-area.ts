import type { Source } from '@doseg/fm-area';
import { CELL_M, distanceOnGridKm, toGridPoint } from '@doseg/grid';
import {
  type Case,
  type ReachedCells,
  type TerritoryBlock,
  assembleJudgement,
  resultWindow,
  siteCell,
  territoryIn,
} from '@doseg/judging';
import { MAX_DISTANCE_KM } from '@doseg/p1546';
import { fmMinimumDbuvm, fmProtections } from '@doseg/planning';
import { inBatches, mapConcurrently } from '@doseg/runtime';
import type { FmStation } from '@doseg/station';
import type { Judgement } from '@doseg/verdicts';
import { BlockVerdicts, DOUBT_DB } from './block-verdicts';
import { BLOCKS_A_CALL, FieldClient, type PropagationClient } from './field-client';
import { nuisanceSources, spacingKhz, wantedSource } from './sources';
import { figureWarnings, siteWarnings } from './warnings';

/** Enough to keep the propagation service busy while answers are being read. */
const CALLS_AT_ONCE = 3;

/** Article 4 over the territory. Yields the share that is done, and returns the judgement. */
export async function* judgeFmArea(
  judged: Case<FmStation>,
  propagation: PropagationClient,
): AsyncGenerator<number, Judgement> {
  const { dataset, wanted, method, call } = judged;
  const fields = new FieldClient(propagation, dataset.id, method.choices, call);
  const minimumDbuvm = fmMinimumDbuvm(wanted);
  const site = await siteCell(judged, wanted);
  const territory = await territoryIn(judged, await fields.reach(wantedSource(judged), minimumDbuvm - DOUBT_DB));

  // Beyond P.1546's range from every cell of the grid, a station has no field.
  const gridKm = (Math.hypot(dataset.grid.columns, dataset.grid.rows) * CELL_M) / 1000;
  const distanceKm = (other: FmStation): number => distanceOnGridKm(toGridPoint(wanted), toGridPoint(other));
  const interferers = judged.interferers.filter((other) => distanceKm(other) <= MAX_DISTANCE_KM + gridKm);
  const sources = nuisanceSources(judged, interferers);
  const limiterOf = new Map(interferers.map((station, i) => [station, i + 1]));
  const limiterOfSource = Uint16Array.from(sources, ({ station }) => limiterOf.get(station) ?? 0);

  const reached: ReachedCells[] = [];
  const judgeBatch = (blocks: TerritoryBlock[]): Promise<BlockVerdicts[]> =>
    judgeBlocks(fields, { wanted: wantedSource(judged), sources, minimumDbuvm }, blocks);
  for await (const blocks of mapConcurrently(inBatches(territory.blocks, BLOCKS_A_CALL), CALLS_AT_ONCE, judgeBatch)) {
    reached.push(...blocks.map((block) => block.reached(limiterOfSource)));
    yield reached.length / territory.blocks.length;
  }

  const stations = [wanted, ...interferers];
  const sites = await fields.sites(stations, resultWindow(judged, site, reached));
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
    cellsWithoutTerrain: territory.cellsWithoutTerrain,
    warnings: [...siteWarnings(stations, sites), ...figureWarnings(method)],
  });
}

interface Signals {
  readonly wanted: Source;
  readonly sources: readonly Source[];
  readonly minimumDbuvm: number;
}

/** Estimates the wanted field, then the nuisance where it could matter, and then both exactly where the verdict is in doubt. */
async function judgeBlocks(
  fields: FieldClient,
  { wanted, sources, minimumDbuvm }: Signals,
  cells: TerritoryBlock[],
): Promise<BlockVerdicts[]> {
  const estimates = await fields.levels(
    [wanted],
    cells.map((block) => ({ ...block, floorsDbuvm: minimumDbuvm - DOUBT_DB })),
  );
  const blocks = estimates.map((levels, i) => new BlockVerdicts(cells[i].block, levels, minimumDbuvm));
  const nuisance = await fields.levels(
    sources,
    blocks.map((block) => block.allCells()),
  );
  blocks.forEach((block, i) => block.setNuisance(nuisance[i]));

  const doubts = blocks.map((block) => block.doubtfulCells());
  const [exactWanted, exactNuisance] = await Promise.all([
    fields.levels(
      [wanted],
      doubts.map((doubt) => doubt.wanted),
      true,
    ),
    fields.levels(
      sources,
      doubts.map((doubt) => doubt.nuisance),
      true,
    ),
  ]);
  blocks.forEach((block, i) => {
    block.setWanted(exactWanted[i]);
    block.setNuisance(exactNuisance[i]);
  });
  return blocks;
}
