import type { AreaDifference, CoverageArea, Judgement } from '@doseg/act';
import { pack } from '@doseg/api';
import {
  CALCULATION_REVISION,
  type Calculators,
  type EvaluationOptions,
  type RecordedEvaluation,
  compareAreas,
  evaluate,
  polygonsToArtifact,
  verdictsHash,
} from '@doseg/evaluation';
import { sha256 } from '@doseg/file-io';
import type { MultiPolygon } from '@doseg/grid';

interface Check {
  readonly name: string;
  readonly recorded: string;
  readonly recomputed: string;
  readonly agrees: boolean;
}

/** A record held against a new calculation from its inputs. */
export interface Reproduction {
  readonly recorded: RecordedEvaluation;
  readonly checks: Check[];
  /** From the recorded cells to the recomputed ones. */
  readonly difference: AreaDifference;
  /** Whether this release calculates otherwise than the one that made the record. */
  readonly revised: boolean;
}

/** Reads nothing of the register as it is now: the stations, the method and the dataset are those of the record. */
export async function reproduce(
  calculators: Calculators,
  recorded: RecordedEvaluation,
  options: EvaluationOptions = {},
): Promise<Reproduction> {
  const again = await evaluate(calculators, recorded.scenario, options);
  const rasters = { datasetId: again.dataset.id, before: recorded.judgement, after: again.judgement };
  const difference = await compareAreas(calculators.contour, rasters, options);

  const revised = recorded.calculationRevision !== CALCULATION_REVISION;
  const { inputsHash, verdictsHash: verdicts, areaKm2, population = '' } = recorded.record;
  const [before, after] = [valuesOf({ ...recorded, inputsHash }), valuesOf(again)];
  // The evaluation's brief record repeats three of the values, and it is those that a status shows.
  const repeated = new Map(Object.entries({ verdicts, areaKm2: String(areaKm2), population: String(population) }));
  const checks = Object.entries(after)
    // The revision is part of that hash, so another revision cannot give it again.
    .filter(([name]) => !(revised && name === 'inputs'))
    .map(([name, recomputed]) => {
      const value = before[name] === recomputed ? (repeated.get(name) ?? recomputed) : before[name];
      return { name, recorded: value, recomputed, agrees: value === recomputed };
    });
  return { recorded, checks, difference, revised };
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
