import { DEFAULT_METHOD, Verdict, fmProtections } from '@doseg/act';
import { FieldClient, stationToMessage } from '@doseg/api';
import { CALCULATION_REVISION, basisToMessage } from '@doseg/evaluation';
import { BLOCK_CELLS, blockWindow, cellCentre, convergenceDeg, tilesOver, toGridPoint, windowOf } from '@doseg/grid';
import { EvaluationState, Validity } from '@doseg/proto/registry/v1/records';
import { withCalculators } from '../apps/cli/src/local-services';
import { rasterOf } from '../apps/evaluator/src/areas/cell-set';
import { fitPattern } from '../apps/evaluator/src/fit/fit';
import { Baseline } from '../apps/evaluator/src/proposals/baseline';
import { whatIf } from '../apps/evaluator/src/proposals/what-if';

/** The calculating services in this process, until they are stopped. */
export function startCalculators(files) {
  return new Promise((resolve, reject) => {
    const work = (calculators) => new Promise((end) => resolve({ calculators, stop: () => (end(), running) }));
    const running = withCalculators({ ...files, threads: 1 }, work).catch(reject);
  });
}

/** A register that holds these stations and no evaluation, so that each is judged when it is needed. */
export async function baselineOf(calculators, stations, choices = {}) {
  const method = { ...DEFAULT_METHOD, choices: { ...DEFAULT_METHOD.choices, ...choices } };
  const datasetId = (await calculators.datasets.current()).id;
  const snapshot = {
    basis: basisToMessage({ datasetId, method, calculationRevision: CALCULATION_REVISION }),
    stations: stations.map((station) => ({
      record: { station: stationToMessage(station), validity: Validity.IN_FORCE },
      state: station.country === 'SI' ? EvaluationState.PENDING : EvaluationState.EXEMPT,
    })),
  };
  return Baseline.read({ calculators, registry: { streamSnapshot: () => [snapshot] }, call: {} });
}

export function fit(baseline, station, options = {}) {
  const defaults = { deepestNullDb: 20, ignoreAbroad: true, testPoints: [], onProgress() {} };
  return fitPattern(baseline, station, { ...defaults, ...options });
}

/** What what-if says that the other stations lose. */
export async function lostTo(baseline, station) {
  return (await whatIf(baseline, [station], { onProgress() {}, onProposed() {}, onAffected() {} })).lost;
}

/** For each of the 36 azimuths, the protected cell within 10° that needs the greatest cut. Every cell is computed path by path. */
export async function plainNeeds(baseline, proposal) {
  const { dataset, method, sources } = baseline;
  const fields = new FieldClient(sources.calculators.propagation, dataset.id, method.choices, {});
  const site = toGridPoint(proposal);
  const convergence = convergenceDeg(proposal);
  const needs = Array.from({ length: 36 }, () => ({ cutDb: -Infinity }));
  for (const entry of baseline.near([proposal]).filter(({ evaluated }) => evaluated)) {
    const blocks = coveredBlocks(dataset.grid, rasterOf(await (await baseline.coverageOf(entry)).cells()));
    const levels = (station, timePercent) => fields.levels([{ station, timePercent, offsetDb: 0 }], blocks, true);
    const wanted = await levels(entry.station, 50);
    for (const { timePercent, ratioDb } of fmProtections(entry.station, proposal, method)) {
      const unwanted = await levels({ ...proposal, attenuationDb: [] }, timePercent);
      blocks.forEach(({ cells }, b) =>
        cells.forEach((cell, i) => {
          const { eastingM, northingM } = cellCentre(dataset.grid, cell);
          const deg = (Math.atan2(eastingM - site.eastingM, northingM - site.northingM) * 180) / Math.PI + convergence;
          const cutDb = unwanted[b].levelsDbuvm[i] + ratioDb - wanted[b].levelsDbuvm[i];
          for (let k = 0; k < 36; k++) {
            const isNear = Math.abs(((deg - 10 * k + 900) % 360) - 180) < 10;
            if (isNear && cutDb > needs[k].cutDb) needs[k] = { cutDb, id: entry.station.id };
          }
        }),
      );
    }
  }
  return needs;
}

function coveredBlocks(datasetGrid, { grid, verdicts }) {
  const window = windowOf(datasetGrid, grid);
  return tilesOver(window, BLOCK_CELLS).map((block) => {
    const corner = blockWindow(block);
    const [offsets, cells] = [[], []];
    for (let offset = 0; offset < BLOCK_CELLS ** 2; offset++) {
      const cell = {
        column: corner.column + (offset % BLOCK_CELLS),
        row: corner.row + Math.floor(offset / BLOCK_CELLS),
      };
      const [x, y] = [cell.column - window.column, cell.row - window.row];
      if (x < 0 || x >= grid.columns || verdicts[y * grid.columns + x] !== Verdict.Covered) continue;
      offsets.push(offset);
      cells.push(cell);
    }
    return { block, cells, offsets: Uint16Array.from(offsets), thresholdsDbuvm: -Infinity };
  });
}
