import { CELLS_PER_KM, type FieldChoices, PlainField, placeTransmitter } from '@doseg/fm-field';
import { MAX_DISTANCE_KM, heightGainDb, troposcatterBaseDbuvm } from '@doseg/p1546';
import type { FmStation } from '@doseg/station';
import type { ClearanceScan } from './clearance-scan';
import type { ClearanceTable } from './clearance-table';
import { PathEstimate } from './path-estimate';
import type { SiteCache } from './site-cache';

export const MAX_STEPS = MAX_DISTANCE_KM * CELLS_PER_KM;

/** A station's signal for a share of the time. Its level is its field plus the offset. */
export interface Source {
  readonly station: FmStation;
  readonly timePercent: number;
  readonly offsetDb: number;
}

/** A source made ready for many cells: all of its level that does not depend on the cell. */
export class Signal {
  readonly plain: PlainField;
  readonly path: PathEstimate;
  readonly scan: ClearanceScan;
  readonly clearance: ClearanceTable;
  readonly attenuationDb: Float64Array;
  /** The power over 1 kW, and the offset. */
  readonly gainDb: number;
  readonly heightGainDb: number;
  readonly scatterBaseDbuvm: number;
  readonly #offsetDb: number;

  constructor(cache: SiteCache, { station, timePercent, offsetDb }: Source, choices: FieldChoices) {
    const transmitter = placeTransmitter(cache.ground, station);
    this.plain = new PlainField(cache.ground, transmitter, timePercent, choices);
    const { frequencyMhz } = this.plain.curves;
    this.path = new PathEstimate(cache, transmitter);
    this.scan = cache.scan;
    this.clearance = cache.clearanceTable(frequencyMhz);
    this.attenuationDb = Float64Array.from(station.attenuationDb);
    this.gainDb = 10 * Math.log10(station.erpKw) + offsetDb;
    this.heightGainDb = heightGainDb(frequencyMhz, choices.receiverHeightM);
    this.scatterBaseDbuvm = troposcatterBaseDbuvm(frequencyMhz, timePercent);
    this.#offsetDb = offsetDb;
  }

  exactLevelDbuvm(column: number, row: number): number {
    return this.plain.fieldDbuvm({ column, row }) + this.#offsetDb;
  }
}
