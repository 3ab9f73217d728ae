import type { FmStation } from '@doseg/act';
import type { Window } from '@doseg/grid';
import { MAX_H1_M, heightGainDb, seaEnhancementDb, troposcatterBaseDbuvm } from '@doseg/p1546';
import { Field } from '../../assembly/layout';
import { type FieldChoices, PlainField } from '../point/field';
import { placeTransmitter } from '../point/transmitter';
import type { Kernel } from './kernel';
import { transmitterSideWindow } from './needs';

/** A station's signal for a share of the time. Its level is its field plus the offset. */
export interface Source {
  readonly station: FmStation;
  readonly timePercent: number;
  readonly offsetDb: number;
}

/** A source made ready for the cells of an area, on one thread. */
export class Signal {
  readonly plain: PlainField;
  /** All of its level that does not depend on the cell, as the kernel reads it. */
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
    const around = transmitterSideWindow(area, this.plain.transmitter);
    this.record[Field.MayLackTerrain] = Number(!kernel.hasAllTerrain(around));
    this.#lowestAroundM = kernel.lowestGroundM(around);
    this.#greatestStatedM = Math.max(source.station.antennaHeightM, ...source.station.effectiveHeightsM);
  }

  exactLevelDbuvm(column: number, row: number): number {
    return this.plain.fieldDbuvm({ column, row }) + this.#offsetDb;
  }

  /** No path to cells whose ground is no lower than this has a greater h1, whichever rule gives it. */
  greatestH1M(lowestCellM: number): number {
    const { altitudeM } = this.plain.transmitter;
    // Only a path that lacks terrain takes its h1 from its cell.
    const lowestM = Math.min(this.#lowestAroundM, this.record[Field.MayLackTerrain] === 1 ? lowestCellM : Infinity);
    const aboveLowestM = Number.isNaN(altitudeM) ? 0 : altitudeM - lowestM;
    return Math.min(MAX_H1_M, Math.max(this.#greatestStatedM, aboveLowestM));
  }
}

function recordOf(kernel: Kernel, { transmitter, curves, choices }: PlainField, offsetDb: number): Float64Array {
  const { x, y, altitudeM, station } = transmitter;
  const { frequencyMhz, timePercent, land, sea } = curves;
  const pattern = station.attenuationDb;
  const record = new Float64Array(Field.Pattern + pattern.length + 1);
  record[Field.SiteId] = kernel.sites.of(x, y);
  record[Field.X] = x;
  record[Field.Y] = y;
  record[Field.AntennaId] = kernel.antennas.of(x, y, altitudeM);
  record[Field.AltitudeM] = altitudeM;
  record[Field.AntennaHeightM] = station.antennaHeightM;
  record[Field.ReceiverHeightM] = choices.receiverHeightM;
  record[Field.ConvergenceDeg] = transmitter.convergenceDeg;
  record[Field.FrequencyMhz] = frequencyMhz;
  record[Field.GainDb] = 10 * Math.log10(station.erpKw) + offsetDb;
  record[Field.HeightGainDb] = heightGainDb(frequencyMhz, choices.receiverHeightM);
  record[Field.ScatterBaseDbuvm] = troposcatterBaseDbuvm(frequencyMhz, timePercent);
  record[Field.FarSeaDb] = seaEnhancementDb(Infinity, timePercent);
  record[Field.LandFigures] = land.towardsCommoner === 0 ? kernel.figuresOf(land.rarer) : 0;
  record[Field.SeaFigures] = sea.towardsCommoner === 0 ? kernel.figuresOf(sea.rarer) : 0;
  record[Field.TowardsUpper] = land.rarer.towardsUpper;
  record[Field.PatternPoints] = pattern.length;
  record.set([...pattern, ...pattern.slice(0, 1)], Field.Pattern);
  return record;
}
