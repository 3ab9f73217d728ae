import type { AreaDifference, CoverageArea, Judgement } from '@doseg/act';
import { pack } from '@doseg/api';
import {
  CALCULATION_REVISION,
  type Calculators,
  type Evaluation,
  type EvaluationOptions,
  type RecordedEvaluation,
  compareAreas,
  evaluate,
  polygonsToArtifact,
  readEvaluation,
  verdictsHash,
} from '@doseg/evaluation';
import { Fault, toFault } from '@doseg/fault';
import { sha256 } from '@doseg/file-io';
import type { MultiPolygon } from '@doseg/grid';
import type { AreaReference } from '@doseg/proto/registry/v1/registry';
import type { Services } from './job-outcome';

interface Check {
  readonly name: string;
  readonly recorded: string;
  readonly recomputed: string;
  readonly agrees: boolean;
}

/** A record held against a new calculation from its inputs. */
export interface Verification {
  readonly recorded: RecordedEvaluation;
  readonly verified: boolean;
  readonly checks: Check[];
  /** From the recorded cells to the recomputed ones. */
  readonly difference: AreaDifference;
  /** Whether this release calculates otherwise than the one that made the record. */
  readonly revised: boolean;
}

/** Reads nothing of the register as it is now: the stations, the method and the dataset are those of the record. */
export async function verify(
  { calculators, registry }: Services,
  area: NonNullable<AreaReference['area']>,
  options: EvaluationOptions = {},
): Promise<Verification> {
  const recorded = await readEvaluation(registry, area, options);
  const again = await recompute(calculators, recorded, options);
  const rasters = { datasetId: again.dataset.id, before: recorded.judgement, after: again.judgement };
  const difference = await compareAreas(calculators.contour, rasters, options);

  const revised = recorded.calculationRevision !== CALCULATION_REVISION;
  const [before, after] = [valuesOf({ ...recorded, inputsHash: recorded.record.inputsHash }), valuesOf(again)];
  const checks = Object.keys(before)
    // The revision is part of that hash, so another revision cannot give it again.
    .filter((name) => !(revised && name === 'inputs'))
    .map((name) => ({ name, recorded: before[name], recomputed: after[name], agrees: before[name] === after[name] }));
  return { recorded, verified: checks.every(({ agrees }) => agrees), checks, difference, revised };
}

async function recompute(
  calculators: Calculators,
  { scenario, summary }: RecordedEvaluation,
  options: EvaluationOptions,
): Promise<Evaluation> {
  try {
    return await evaluate(calculators, scenario, options);
  } catch (cause) {
    if (toFault(cause).code !== 'not-found') throw cause;
    const files = summary.dataset.sources.map(({ name }) => name).join(', ');
    const message =
      `The record rests on the dataset ${scenario.datasetId} (${files}), which the terrain service does not have. ` +
      'Restore its archive, the folder "datasets" under --data, from a backup.';
    throw new Fault('precondition', message, { cause });
  }
}

interface Result {
  readonly inputsHash: string;
  readonly judgement: Pick<Judgement, 'grid' | 'verdicts' | 'limiters'>;
  readonly area: CoverageArea;
}

function valuesOf({ inputsHash, judgement, area }: Result): Record<string, string> {
  const hashOfPolygons = (polygons: MultiPolygon): string => sha256(polygonsToArtifact(polygons));
  return {
    inputs: inputsHash,
    verdicts: verdictsHash(judgement),
    limiters: sha256(pack(judgement.limiters)),
    contour: hashOfPolygons(area.polygons),
    generalised: hashOfPolygons(area.generalised.polygons),
    areaKm2: String(area.areaKm2),
    population: String(area.population ?? ''),
  };
}
