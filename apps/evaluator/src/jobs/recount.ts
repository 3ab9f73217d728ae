import {
  type Calculators,
  type RecordedEvaluation,
  compareAreas,
  measureCells,
  polygonsToArtifact,
  verdictsHash,
} from '@doseg/evaluation';
import { sha256 } from '@doseg/file-io';
import { cellsOfPolygons } from '@doseg/geodata';
import type { CallOptions } from '@doseg/grpc';
import type { Reproduction } from './reproduce';

/** An adopted area cannot be computed again. Its polygons must be those that were adopted, and must give its cells. */
export async function recount(
  { datasets, contour }: Calculators,
  recorded: RecordedEvaluation,
  call: CallOptions,
): Promise<Reproduction> {
  const { record, scenario, area, judgement } = recorded;
  const { datasetId } = scenario;
  const cells = await cellsOfPolygons(datasets, datasetId, area.polygons);
  const [{ areaKm2, population = '' }, difference] = await Promise.all([
    measureCells(contour, datasetId, cells, call),
    compareAreas(contour, { datasetId, before: judgement, after: cells }, call),
  ]);
  // Each value is recorded twice, in brief and in full, and both must agree with what is found.
  const check = (name: string, found: string | number, ...values: (string | number)[]) => {
    const value = values.find((each) => each !== found) ?? found;
    return { name, recorded: String(value), recomputed: String(found), agrees: value === found };
  };
  const checks = [
    check('polygons', sha256(polygonsToArtifact(area.polygons)), record.inputsHash, recorded.summary.hashes.inputs),
    check('cells', verdictsHash(cells), record.verdictsHash, verdictsHash(judgement)),
    check('areaKm2', areaKm2, record.areaKm2, area.areaKm2),
    check('population', population, record.population ?? '', area.population ?? ''),
  ];
  return { recorded, checks, difference, revised: false };
}
