// P.1546 measures the clearance angle from the horizontal, so the slope of a transmitter's own mountain takes a loss from
// a place that sees the antenna. Article 4(2) prescribes that correction, so the loss is reported and never taken back.
import type { Warning } from './warning';

const NOTABLE_LOSS_DB = 3;

export interface Sight {
  /** Undefined where missing terrain leaves it open. */
  readonly lineOfSight?: boolean;
  readonly clearanceLossDb: number;
  readonly lossInLineOfSight: boolean;
}

/** `lineOfSight` is 1, 0, or NaN where it is not known. */
export function sightOf(lineOfSight: number, clearanceLossDb: number): Sight {
  return {
    lineOfSight: Number.isNaN(lineOfSight) ? undefined : lineOfSight === 1,
    clearanceLossDb,
    lossInLineOfSight: lineOfSight === 1 && clearanceLossDb > NOTABLE_LOSS_DB,
  };
}

const REASON =
  "ITU-R P.1546 measures that angle from the horizontal, so even the slope of the transmitter's own mountain counts. " +
  'The act prescribes it and the result stands, but a measurement may well be stronger.';

export function sightWarning(stationId: string, lossDb: number): Warning {
  const message = `The place is in line of sight, and still loses ${lossDb.toFixed(1)} dB to the clearance angle. ${REASON}`;
  return { code: 'loss-in-line-of-sight', message, subjects: [stationId] };
}

export function sightWarningOfCells(stationId: string, cells: number): Warning {
  const message = `In ${cells} of the cells the transmitter is in line of sight, and the prediction still loses over ${NOTABLE_LOSS_DB} dB to the clearance angle. ${REASON}`;
  return { code: 'loss-in-line-of-sight', message, subjects: [stationId] };
}
