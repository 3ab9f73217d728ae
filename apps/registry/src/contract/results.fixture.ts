// The registry computes nothing, so its tests need only results that follow from their scenarios.
// Here a station reaches one cell of a row for each kW, and its strongest interferer takes one back for each of its own.
import { Verdict } from '@doseg/act';
import { finishJob, inputsHash, readArtifacts, recordedScenario, summarise, verdictsHash } from '@doseg/evaluation';
import { toGridPoint, toPosition } from '@doseg/grid';

const { eastingM, northingM } = toGridPoint({ latitude: 46.1, longitude: 14.8 });
const GRID = { westM: Math.round(eastingM), northM: Math.round(northingM), columns: 20, rows: 1 };
const COLUMNS = Array.from({ length: GRID.columns }, (_, column) => column);

export const centreOf = (column) =>
  toPosition({ eastingM: GRID.westM + 100 * column + 50, northingM: GRID.northM - 50 });

const powerKw = (station) => Math.floor(station?.erpKw ?? station?.emrpKw ?? 0);

function region(isInside) {
  const polygons = COLUMNS.filter(isInside).map((column) => {
    const [w, n] = [GRID.westM + 100 * column, GRID.northM];
    return [Float64Array.of(w, n, w, n - 100, w + 100, n - 100, w + 100, n, w, n)];
  });
  return { polygons, areaKm2: polygons.length / 100, population: 10 * polygons.length };
}

export function madeUpEvaluation(scenario) {
  const ranked = scenario.interferers.toSorted((a, b) => powerKw(b) - powerKw(a));
  const reached = powerKw(scenario.wanted);
  const lost = Math.min(reached, powerKw(ranked[0]));
  const verdicts = Uint8Array.from(COLUMNS, (column) =>
    column >= reached ? Verdict.Weak : column >= reached - lost ? Verdict.Interfered : Verdict.Covered,
  );
  const covered = region((column) => verdicts[column] === Verdict.Covered);
  const losses = { spacingKhz: 0, protectionRatioDb: 37, distanceKm: 1 };
  return {
    scenario,
    dataset: { id: scenario.datasetId, sources: [], synthetic: true, censusSquareM: 1000 },
    version: '0.0.0',
    inputsHash: inputsHash(scenario),
    verdictsHash: verdictsHash({ grid: GRID, verdicts }),
    judgement: {
      ...{ grid: GRID, verdicts, minimumDbuvm: 66, warnings: [] },
      limiters: Uint16Array.from(verdicts, (verdict) => Number(verdict === Verdict.Interfered)),
      interferers: ranked.map(({ id }, rank) => ({ id, ...losses, lostKm2: rank === 0 ? lost / 100 : 0 })),
    },
    area: {
      ...covered,
      generalised: { polygons: covered.polygons.slice(0, 1), areaKm2: 0.01, givenUpKm2: 0, addedKm2: 0 },
      municipalities: [],
    },
  };
}

export async function outcomeOf({ registry }, job) {
  const evaluation = madeUpEvaluation(recordedScenario(job.scenario));
  const outcome = { ...evaluation, summary: summarise(evaluation) };
  if (!job.determined) return outcome;
  const [before] = await readArtifacts(registry, [job.determined.verdicts]);
  const only = (a, b) => region((column) => a[column] === Verdict.Covered && b[column] !== Verdict.Covered);
  const after = evaluation.judgement.verdicts;
  return { ...outcome, difference: { lost: only(before, after), gained: only(after, before) } };
}

/** Does a station's job, as an evaluator does. */
export async function work(clients, stationId) {
  const { job } = await clients.jobs.startJob({ stationId });
  return job && finishJob(clients.jobs, job, await outcomeOf(clients, job));
}
