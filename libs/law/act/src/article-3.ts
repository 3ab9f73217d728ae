// Article 3: the coverage area of a medium-wave station.
import { interpolateTable } from './article-4';
import type { PlanningFigures } from './figures';
import type { Method } from './method';
import type { MfStation, NightOperation, Period } from './station/station';
import { Verdict } from './verdicts/verdict';

export type FigureKey = keyof PlanningFigures;

/** Article 3(2): daytime and the ground wave only, unless the decision says otherwise. */
export function mfPeriod(wanted: MfStation): Period {
  return wanted.period ?? 'day';
}

/** The power and pattern with which a station radiates at that time. The power is 0 when it is silent. */
export function mfOperation(station: MfStation, period: Period): NightOperation {
  return (period === 'night' ? station.night : undefined) ?? station;
}

/** Article 2(1)3: GE75's minimum, by noise zone and frequency. Only for FM can a decision set another. */
export function mfMinimumDbuvm(wanted: MfStation, { choices, figures }: Method): number {
  const { frequenciesKhz, correctionsDb } = figures.mfMinimumCorrection;
  const correctionDb =
    frequenciesKhz.length === 0 ? 0 : interpolateTable(frequenciesKhz, correctionsDb, wanted.frequencyHz / 1000);
  return figures.mfMinimumField[`zone${choices.noiseZone}Dbuvm`] + correctionDb;
}

type MfRelation = 'co-channel' | 'synchronised' | 'adjacent-channel';

export interface MfProtection {
  readonly relation: MfRelation;
  readonly ratioDb: number;
  readonly figure: FigureKey;
}

/** Article 2(1)12: GE75's protection ratio against a station that `mayInterfere`. */
export function mfProtection(wanted: MfStation, interferer: MfStation, { choices, figures }: Method): MfProtection {
  const spacingHz = Math.abs(interferer.frequencyHz - wanted.frequencyHz);
  if (spacingHz >= Math.round(1000 * figures.mfAdjacentChannel.spacingKhz)) {
    const ratioDb = figures.mfAdjacentChannel[`case${interferer.modulationCase ?? choices.modulationCase}Db`];
    return { relation: 'adjacent-channel', ratioDb, figure: 'mfAdjacentChannel' };
  }
  if (spacingHz === 0 && wanted.syncGroup && wanted.syncGroup === interferer.syncGroup) {
    return { relation: 'synchronised', ratioDb: figures.mfSynchronised.ratioDb, figure: 'mfSynchronised' };
  }
  return { relation: 'co-channel', ratioDb: figures.mfCoChannel.ratioDb, figure: 'mfCoChannel' };
}

const NEPERS_PER_DB = Math.LN10 / 10;

/** The square of a field in µV/m. */
export function powerOf(levelDbuvm: number): number {
  return Math.exp(levelDbuvm * NEPERS_PER_DB);
}

export function levelOf(power: number): number {
  return Math.log(power) / NEPERS_PER_DB;
}

/** The root of the sum of squares, in dB(µV/m). It is −∞ for no fields at all. */
export function powerSumDbuvm(levelsDbuvm: readonly number[]): number {
  return levelOf(levelsDbuvm.reduce((sum, levelDbuvm) => sum + powerOf(levelDbuvm), 0));
}

/**
 * GE75's usable field strength, Eu = √(Emin² + Σ (a_i E_i)²). Unlike Article 4, it sums the interferers:
 * `nuisanceDbuvm` is the power sum of their fields, each raised by its protection ratio.
 */
export function usableDbuvm(minimumDbuvm: number, nuisanceDbuvm: number): number {
  return minimumDbuvm + levelOf(1 + powerOf(nuisanceDbuvm - minimumDbuvm));
}

/** Article 3(1): covered where the field is greater than or equal to the usable field strength. */
export function mfVerdict(wantedDbuvm: number, minimumDbuvm: number, usableFieldDbuvm: number): Verdict {
  if (wantedDbuvm < minimumDbuvm) return Verdict.Weak;
  return wantedDbuvm >= usableFieldDbuvm ? Verdict.Covered : Verdict.Interfered;
}
