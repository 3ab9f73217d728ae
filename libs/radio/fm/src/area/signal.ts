import type { FmStation } from '@doseg/act';
import type { Window } from '@doseg/grid';
import { MAX_H1_M, heightGainDb, seaEnhancementDb, troposcatterBaseDbuvm } from '@doseg/p1546';
import { Slot } from '../../assembly/constants';
import { type FieldChoices, PlainField } from '../point/field';
import { placeTransmitter } from '../point/transmitter';
import type { Kernel } from './kernel';

/** A station's signal for a share of the time. Its level is its field plus the offset. */
export interface Source {
  readonly station: FmStation;
  readonly timePercent: number;
  readonly offsetDb: number;
}

/** A source prepared for the cells of an area, on one thread. */
export class Signal {
  readonly plain: PlainField;
  /** The terms of its level that do not depend on the cell, indexed by `Slot`. */
  readonly record: Float64Array;
  readonly #offsetDb: number;
  readonly #lowestAroundM: number;
  readonly #greatestStatedM: number;

  constructor(
    readonly kernel: Kernel,
    source: Source,
    choices: FieldChoices,
    area: Window,
  ) {
    const { ground } = kernel;
    this.plain = new PlainField(ground, placeTransmitter(ground, source.station), source.timePercent, choices);
    this.record = recordOf(kernel, this.plain, source.offsetDb);
    this.#offsetDb = source.offsetDb;
    const { isComplete, lowestM } = kernel.surroundingsOf(this.plain.transmitter, area);
    this.record[Slot.MayLackTerrain] = Number(!isComplete);
    this.#lowestAroundM = lowestM;
    this.#greatestStatedM = Math.max(source.station.antennaHeightM, ...source.station.effectiveHeightsM);
  }

  exactLevelDbuvm(column: number, row: number): number {
    return this.plain.fieldDbuvm({ column, row }) + this.#offsetDb;
  }

  /** An upper bound on h1, whichever rule gives it, for paths to cells whose ground is at least `lowestCellM`. */
  greatestH1M(lowestCellM: number): number {
    const { altitudeM } = this.plain.transmitter;
    // Only a path that lacks terrain takes its h1 from its cell.
    const lowestM = Math.min(this.#lowestAroundM, this.record[Slot.MayLackTerrain] === 1 ? lowestCellM : Infinity);
    const aboveLowestM = Number.isNaN(altitudeM) ? 0 : altitudeM - lowestM;
    return Math.min(MAX_H1_M, Math.max(this.#greatestStatedM, aboveLowestM));
  }
}

function recordOf(kernel: Kernel, { transmitter, curves, choices }: PlainField, offsetDb: number): Float64Array {
  const { x, y, altitudeM, station } = transmitter;
  const { frequencyMhz, timePercent, land, sea } = curves;
  const pattern = station.attenuationDb;
  const record = new Float64Array(Slot.Pattern + pattern.length + 1);
  record[Slot.SiteId] = kernel.siteIds.of(x, y);
  record[Slot.X] = x;
  record[Slot.Y] = y;
  record[Slot.AntennaId] = kernel.antennaIds.of(x, y, altitudeM);
  record[Slot.AltitudeM] = altitudeM;
  record[Slot.AntennaHeightM] = station.antennaHeightM;
  record[Slot.ReceiverHeightM] = choices.receiverHeightM;
  record[Slot.ConvergenceDeg] = transmitter.convergenceDeg;
  record[Slot.FrequencyMhz] = frequencyMhz;
  record[Slot.GainDb] = 10 * Math.log10(station.erpKw) + offsetDb;
  record[Slot.HeightGainDb] = heightGainDb(frequencyMhz, choices.receiverHeightM);
  record[Slot.ScatterBaseDbuvm] = troposcatterBaseDbuvm(frequencyMhz, timePercent);
  record[Slot.MaxSeaEnhancementDb] = seaEnhancementDb(Infinity, timePercent);
  record[Slot.LandFigures] = land.towardsCommoner === 0 ? kernel.figuresOf(land.rarer) : 0;
  record[Slot.SeaFigures] = sea.towardsCommoner === 0 ? kernel.figuresOf(sea.rarer) : 0;
  record[Slot.UpperFrequencyWeight] = land.rarer.towardsUpper;
  record[Slot.PatternPoints] = pattern.length;
  record.set([...pattern, ...pattern.slice(0, 1)], Slot.Pattern);
  return record;
}
