// Article 4: the coverage area of an FM station.
import type { Method } from './method';
import type { FmStation } from './station/station';
import { Verdict } from './verdicts/verdict';

/** Article 4(2): the wanted signal is taken at 50 % of time. */
export const WANTED_TIME_PERCENT = 50;

/** Article 4(3): an interferer is taken at 1 % of time. */
const INTERFERER_TIME_PERCENT = 1;

/** Article 2(1)3: the value in the decision, else 66 dB(µV/m). */
export function fmMinimumDbuvm(wanted: FmStation): number {
  return wanted.minFieldDbuvm ?? 66;
}

/** An interferer's field for a share of the time, plus this ratio, must stay below the wanted field. */
export interface Protection {
  readonly timePercent: number;
  readonly ratioDb: number;
}

/** Article 2(1)12: GE84's protection ratios. The first is the act's own test; the nuisance rule adds a second. */
export function fmProtections(wanted: FmStation, interferer: FmStation, { choices, figures }: Method): Protection[] {
  const table = figures.fmProtection;
  const stereo = (wanted.reception ?? choices.reception) === 'stereo';
  const spacingKhz = Math.abs(interferer.frequencyHz - wanted.frequencyHz) / 1000;
  const at = (ratiosDb: number[]): number => interpolateTable(table.spacingsKhz, ratiosDb, spacingKhz);

  const tropospheric = {
    timePercent: INTERFERER_TIME_PERCENT,
    ratioDb: at(stereo ? table.stereoTroposphericDb : table.monoTroposphericDb),
  };
  if (choices.interferenceRule === 'tropospheric') return [tropospheric];
  return [tropospheric, { timePercent: 50, ratioDb: at(stereo ? table.stereoSteadyDb : table.monoSteadyDb) }];
}

/** Linear between the columns of a planning table, and constant outside them. */
export function interpolateTable(columns: readonly number[], values: readonly number[], at: number): number {
  const after = columns.findIndex((column) => column > at);
  if (after <= 0) return values[after === 0 ? 0 : values.length - 1];
  const share = (at - columns[after - 1]) / (columns[after] - columns[after - 1]);
  return values[after - 1] + share * (values[after] - values[after - 1]);
}

/**
 * Article 4(1): the minimum may be met exactly, but the protection ratio must be exceeded, for each single interferer.
 * The nuisance field is the greatest of the interferers' fields plus ratios, and −∞ when there is none.
 */
export function fmVerdict(wantedDbuvm: number, minimumDbuvm: number, nuisanceDbuvm: number): Verdict {
  if (wantedDbuvm < minimumDbuvm) return Verdict.Weak;
  return wantedDbuvm > nuisanceDbuvm ? Verdict.Covered : Verdict.Interfered;
}

export function fmMarginDb(wantedDbuvm: number, minimumDbuvm: number, nuisanceDbuvm: number): number {
  return wantedDbuvm - Math.max(minimumDbuvm, nuisanceDbuvm);
}
