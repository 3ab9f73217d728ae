// The figures for Article 70(3) of ZEKom-2. The legal conclusion is not drawn here.
import { type Region, Verdict } from '@doseg/act';
import { type VerdictRaster, compareAreas } from '@doseg/evaluation';
import type { Determination } from '@doseg/proto/registry/v1/records';
import type { Baseline } from './baseline';
import { coveredInBoth, coveredOnlyIn } from './covered-cells';
import { type RecordedArea, readRecordedArea } from './recorded-area';
import type { AffectedOutcome, ProposedOutcome } from './what-if';

/** A changed station against its legal area. */
export interface LegalChange {
  readonly determination: Determination;
  readonly area: RecordedArea;
  /** Covered after the change, and not in the legal area. */
  readonly outside: Region;
  /** In the legal area, covered now, and not after. */
  readonly givenUp: Region;
  /** For an adopted area: the part of `outside` that its baseline covered. */
  readonly outsideInBaseline?: Region;
}

/** Undefined unless the proposal takes the place of a station that has a legal area. */
export async function legalChangeOf(baseline: Baseline, outcome: ProposedOutcome): Promise<LegalChange | undefined> {
  const { scenario, judgement: after } = outcome.evaluation;
  const determination = baseline.entries.find(({ station }) => station.id === scenario.wanted.id)?.determination;
  if (!determination) return undefined;
  const adoptedOver = determination.baseline;
  const [area, atAdoption] = await Promise.all([
    readLegalArea(baseline, determination),
    adoptedOver && readRecordedArea(baseline.sources, { $case: 'evaluationId', value: adoptedOver.id }),
  ]);
  const outsideCells = coveredOnlyIn(after, area);
  // A station that cannot be evaluated today covers nothing, and so gives nothing up.
  const [outside, givenUp, outsideInBaseline] = await Promise.all([
    regionOf(baseline, outsideCells),
    regionOf(baseline, lostCellsIn(area, outcome.before ?? after, after)),
    atAdoption && regionOf(baseline, coveredInBoth(outsideCells, atAdoption)),
  ]);
  return { determination, area, outside, givenUp, outsideInBaseline };
}

/** What another station loses of its legal area. Undefined if it has none. */
export async function legalLossOf(baseline: Baseline, outcome: AffectedOutcome): Promise<Region | undefined> {
  const { entry, before, after } = outcome;
  if (!entry.determination) return undefined;
  return regionOf(baseline, lostCellsIn(await readLegalArea(baseline, entry.determination), before, after));
}

/** By its number, since a later determination may have come since the register was read. */
export function readLegalArea({ sources }: Baseline, { id }: Determination): Promise<RecordedArea> {
  return readRecordedArea(sources, { $case: 'determinationId', value: id });
}

function lostCellsIn(legalArea: VerdictRaster, before: VerdictRaster, after: VerdictRaster): VerdictRaster {
  return coveredInBoth(coveredOnlyIn(before, after), legalArea);
}

/** The polygons and people of some cells. Comparing them with nothing spares the generalised contour. */
async function regionOf({ sources, dataset }: Baseline, cells: VerdictRaster): Promise<Region> {
  const nothing = { grid: { ...cells.grid, columns: 1, rows: 1 }, verdicts: Uint8Array.of(Verdict.Weak) };
  const rasters = { datasetId: dataset.id, before: cells, after: nothing };
  return (await compareAreas(sources.calculators.contour, rasters, sources.call)).lost;
}
