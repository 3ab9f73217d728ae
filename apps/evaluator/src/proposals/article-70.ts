// The figures for Article 70(3) of ZEKom-2. The legal conclusion is not drawn here.
import { type Region, Verdict } from '@doseg/act';
import { compareAreas } from '@doseg/evaluation';
import type { Determination } from '@doseg/proto/registry/v1/records';
import { legalAreaOf } from '../areas/area-store';
import { type CellSet, inBoth, rasterOf, without } from '../areas/cell-set';
import { readContour } from '../areas/recorded-contour';
import type { Baseline } from './baseline';
import type { AffectedOutcome, ProposedOutcome } from './what-if';

/** A changed station against its legal area. */
export interface LegalChange {
  readonly determination: Determination;
  /** Fetches the legal area's exact contour, as an artifact. */
  readonly contour: () => Promise<Uint8Array>;
  /** Covered after the change, and not in the legal area. */
  readonly outside: Region;
  /** In the legal area, covered now, and not after. */
  readonly givenUp: Region;
  /** For an adopted area: the part of `outside` that its baseline covered. */
  readonly outsideInBaseline?: Region;
}

/** Undefined unless the proposal takes the place of a station that has a legal area. */
export async function legalChangeOf(baseline: Baseline, outcome: ProposedOutcome): Promise<LegalChange | undefined> {
  // A station that cannot be evaluated today covers nothing, and so gives nothing up.
  const { evaluation, after, before = after } = outcome;
  const determination = baseline.entryOf(evaluation.scenario.wanted.id)?.determination;
  if (!determination) return undefined;
  const { area, atAdoption } = await baseline.legalCellsOf(determination);
  const outsideCells = without(after, area);
  const [outside, givenUp, outsideInBaseline] = await Promise.all([
    regionOf(baseline, outsideCells),
    regionOf(baseline, inBoth(without(before, after), area)),
    atAdoption && regionOf(baseline, inBoth(outsideCells, atAdoption)),
  ]);
  // By its number, since a later determination may have come since the register was read.
  const contour = (): Promise<Uint8Array> =>
    readContour(baseline.sources, { $case: 'determinationId', value: determination.id });
  return { determination, contour, outside, givenUp, outsideInBaseline };
}

/** What another station loses of its legal area. Undefined if it has none. */
export async function legalLossOf(baseline: Baseline, outcome: AffectedOutcome): Promise<Region | undefined> {
  const { entry, before, after } = outcome;
  if (!entry.determination) return undefined;
  const [area] = await baseline.cellsOf([legalAreaOf(entry.determination)]);
  return regionOf(baseline, inBoth(without(before, after), area));
}

/** The polygons and people of some cells. Comparing them with nothing spares the generalised contour. */
async function regionOf({ sources, dataset }: Baseline, cells: CellSet): Promise<Region> {
  const nothing = { grid: { ...cells.grid, columns: 1, rows: 1 }, verdicts: Uint8Array.of(Verdict.Weak) };
  const rasters = { datasetId: dataset.id, before: rasterOf(cells), after: nothing };
  return (await compareAreas(sources.calculators.contour, rasters, sources.call)).lost;
}
