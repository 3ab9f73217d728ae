import type { ReachedCells } from '@doseg/act';
import { territoryIn } from '@doseg/api';
import { hashOf } from '@doseg/file-io';
import type { Cell } from '@doseg/grid';
import type { CallOptions } from '@doseg/grpc';
import type { BlockFindings } from './block-findings';
import { ESTIMATE_ERROR_DB } from './block-verdicts';
import { type FindingsCache, changeBetween, sourceKey } from './findings-cache';
import type { FmEngine } from './fm-engine';
import type { Setting } from './fm-inputs';

/** The first of the sources is the wanted signal, and the others are its interferers. */
export interface Comparison extends Setting {
  readonly minimumDbuvm: number;
  readonly withField: boolean;
}

export interface ComparedBlocks {
  readonly blocks: readonly ReachedCells[];
  /** Of the work that is done, from 0 to 1. */
  readonly share: number;
  readonly cellsWithoutTerrain: number;
}

interface Work {
  readonly blocks: readonly { readonly block: Cell }[];
  readonly cellsWithoutTerrain: number;
  readonly batches: AsyncIterable<BlockFindings[]>;
}

const NO_FIELD = new Float32Array();

/** The cells of the territory in which the wanted signal reaches the minimum, with their limiters, a few blocks at a time. */
export async function* compareOverTerritory(
  engine: FmEngine,
  cache: FindingsCache | undefined,
  comparison: Comparison,
  call: CallOptions,
): AsyncGenerator<ComparedBlocks> {
  const { datasetId, choices, sources, minimumDbuvm, withField } = comparison;
  const [wantedKey, ...interfererKeys] = sources.map(sourceKey);
  const key = hashOf([datasetId, choices, wantedKey, minimumDbuvm]);
  // The field is not kept.
  const earlier = withField ? undefined : cache?.get(key);
  const change = earlier && changeBetween(earlier.interfererKeys, interfererKeys);
  const { blocks, cellsWithoutTerrain, batches } = change
    ? {
        ...earlier,
        batches: engine.inTasks(comparison, earlier.blocks, call, (run, input, batch) =>
          run('update', { input, minimumDbuvm, blocks: batch, change }, call.signal),
        ),
      }
    : await fromScratch(engine, comparison, call);

  const found: BlockFindings[] = [];
  let done = 0;
  for await (const batch of batches) {
    const reached = batch.filter(({ limiters }) => limiters.length > 0);
    if (cache) found.push(...reached.map((findings) => ({ ...findings, wantedDbuvm: NO_FIELD })));
    done += batch.length;
    yield { blocks: reached, share: done / blocks.length, cellsWithoutTerrain };
  }
  if (done === 0) yield { blocks: [], share: 1, cellsWithoutTerrain };
  cache?.set(key, { blocks: found, cellsWithoutTerrain, interfererKeys });
}

async function fromScratch(engine: FmEngine, comparison: Comparison, call: CallOptions): Promise<Work> {
  const { datasetId, sources, minimumDbuvm, withField } = comparison;
  const { datasets } = engine;
  const dataset = await datasets.dataset(datasetId, call);
  const wantedAlone = { ...comparison, sources: sources.slice(0, 1) };
  const reach = await engine.reach(wantedAlone, minimumDbuvm - ESTIMATE_ERROR_DB, dataset.territoryWindow, call);
  const { blocks, cellsWithoutTerrain } = await territoryIn({ datasets, dataset }, reach);
  const batches = engine.inTasks(comparison, blocks, call, (run, input, batch) =>
    run('find', { input, minimumDbuvm, blocks: batch, withField }, call.signal),
  );
  return { blocks, cellsWithoutTerrain, batches };
}
