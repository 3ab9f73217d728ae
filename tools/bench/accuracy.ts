// Holds the tuned rasters of real stations against the plain calculation, with every interferer and no bound.
import { type FmStation, type Judgement, Verdict, WANTED_TIME_PERCENT, fmProtections, fmVerdict } from '@doseg/act';
import { type Scenario, judge } from '@doseg/evaluation';
import { type Ground, PlainField, placeTransmitter } from '@doseg/fm';
import { type Cell, TILE_CELLS, growWindow, wholeWindow, windowOf } from '@doseg/grid';
import { GroundStore } from '../../apps/propagation/src/fm/ground-store';
import { estimateErrors } from './estimates';
import type { Figure } from './measure';
import { seededNumbers, withReferenceScenarios } from './reference-stations';

const EVERY_NTH_STATION = 12;
const CELLS_PER_STATION = 10_000;

interface Tally {
  stations: number;
  cells: number;
  otherVerdicts: number;
  fields: number;
  fieldsBeyondTolerance: number;
  worstDb: number;
}

export async function* accuracy(): AsyncGenerator<Figure> {
  const tally: Tally = { stations: 0, cells: 0, otherVerdicts: 0, fields: 0, fieldsBeyondTolerance: 0, worstDb: 0 };
  const estimates = await withReferenceScenarios(async (calculators, scenarios) => {
    const store = new GroundStore(calculators.datasets, await calculators.datasets.current());
    const everywhere = [growWindow(wholeWindow(store.dataset.grid), TILE_CELLS)];
    await store.fill({ elevation: everywhere, sea: everywhere });
    const chosen = scenarios.filter(
      ({ wanted }, i) => i % EVERY_NTH_STATION === 0 || (wanted as FmStation).erpKw >= 50,
    );
    for (const scenario of chosen) compare(store.shared.ground, scenario, await judge(calculators, scenario), tally);
    return [...estimateErrors(store.shared.ground, store.dataset.territoryWindow, scenarios)];
  });
  yield { name: `Random cells of ${tally.stations} stations, calculated plainly`, value: tally.cells, unit: 'cells' };
  yield { name: '  with another verdict in the raster', value: tally.otherVerdicts, unit: 'cells' };
  const share = (100 * tally.fieldsBeyondTolerance) / tally.fields;
  yield {
    name: `  of ${tally.fields} fields, more than 0.1 dB off`,
    value: share,
    unit: '%',
    target: 0.1,
  };
  yield { name: '  the worst field', value: tally.worstDb, unit: 'dB' };
  yield* estimates;
}

function compare(ground: Ground, { wanted, interferers, method }: Scenario, judgement: Judgement, tally: Tally): void {
  const fieldOf = (station: FmStation, timePercent: number): PlainField =>
    new PlainField(ground, placeTransmitter(ground, station), timePercent, method.choices);
  const wantedField = fieldOf(wanted as FmStation, WANTED_TIME_PERCENT);
  const nuisances = (interferers as FmStation[]).flatMap((station) =>
    fmProtections(wanted as FmStation, station, method).map(({ timePercent, ratioDb }) => ({
      field: fieldOf(station, timePercent),
      ratioDb,
    })),
  );
  const window = windowOf(ground.grid, judgement.grid);
  const random = seededNumbers(1546 + tally.stations++);
  for (let i = 0; i < CELLS_PER_STATION; i++) {
    const index = Math.floor(random() * judgement.verdicts.length);
    if (judgement.verdicts[index] === Verdict.NotJudged) continue;
    const cell: Cell = {
      column: window.column + (index % window.columns),
      row: window.row + Math.floor(index / window.columns),
    };
    const wantedDbuvm = wantedField.fieldDbuvm(cell);
    const levels =
      wantedDbuvm < judgement.minimumDbuvm
        ? []
        : nuisances.map(({ field, ratioDb }) => field.fieldDbuvm(cell) + ratioDb);
    tally.cells++;
    if (fmVerdict(wantedDbuvm, judgement.minimumDbuvm, Math.max(...levels)) !== judgement.verdicts[index])
      tally.otherVerdicts++;

    const errorDb = Math.abs(judgement.wantedDbuvm[index] - wantedDbuvm);
    if (Number.isNaN(errorDb)) continue;
    tally.fields++;
    if (errorDb > 0.1) tally.fieldsBeyondTolerance++;
    tally.worstDb = Math.max(tally.worstDb, errorDb);
  }
}
