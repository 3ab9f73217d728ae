// The cut that each protected cell needs: the proposal's nuisance field there, less the wanted field.
import { type FmStation, type Method, WANTED_TIME_PERCENT, fmProtections } from '@doseg/act';
import type { FieldClient } from '@doseg/api';
import type { BlockCells, Source } from '@doseg/fm';
import type { Cell } from '@doseg/grid';

export interface Signals {
  readonly wanted: Source;
  /** One for each test that the proposal must pass. */
  readonly nuisance: readonly Source[];
}

export interface BlockCuts {
  readonly block: Cell;
  readonly offsets: Uint16Array;
  readonly cutsDb: Float64Array;
}

/** The proposal radiates its maximum all round here: the fitted pattern may exceed the requested one between two azimuths. */
export function signalsOf(wanted: FmStation, proposal: FmStation, method: Method): Signals {
  const station = { ...proposal, attenuationDb: [] };
  return {
    wanted: { station: wanted, timePercent: WANTED_TIME_PERCENT, offsetDb: 0 },
    nuisance: fmProtections(wanted, station, method).map(({ timePercent, ratioDb }) => ({
      station,
      timePercent,
      offsetDb: ratioDb,
    })),
  };
}

/** For the cells in which the nuisance field reaches its threshold. The wanted field is computed only there. */
export async function cellCuts(
  fields: FieldClient,
  signals: Signals,
  blocks: readonly BlockCells[],
  exact: boolean,
): Promise<BlockCuts[]> {
  const nuisance = await fields.levels(signals.nuisance, blocks, exact);
  const reached = nuisance.map(({ offsets }, b) => ({ block: blocks[b].block, offsets, thresholdsDbuvm: -Infinity }));
  const wanted = await fields.levels([signals.wanted], reached, exact);
  return reached.map(({ block, offsets }, b) => {
    const cutsDb = Float64Array.from(nuisance[b].levelsDbuvm);
    for (let i = 0; i < cutsDb.length; i++) cutsDb[i] -= wanted[b].levelsDbuvm[i];
    return { block, offsets, cutsDb };
  });
}
