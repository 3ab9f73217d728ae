import { STATION_RANGES } from '@doseg/act';
import { TO_KILOWATTS } from '../columns/units';
import { POWER_UNITS, type PatternUnit } from '../register';
import { type Scale, ratioDb } from './scales';

/** Values by azimuth, and what their heading or file says of them. */
export interface WrittenPattern {
  readonly values: readonly number[];
  readonly stated?: Scale;
  /** What the file's format prescribes, which its makers do not always keep to. */
  readonly usual?: PatternUnit;
  /** The antenna's gain by the file, in dBd and in dBi. */
  readonly peakGainsDb?: readonly number[];
}

export interface StatedPower {
  /** The pattern's own. */
  readonly kw?: number;
  /** Where the row has none: the day's for a night pattern, the total for one polarisation's. */
  readonly relatedKw?: number;
}

export interface Doubt {
  readonly cause: string;
  /** Each of them can hold the values. */
  readonly choices: readonly PatternUnit[];
  /** Attenuation is still likely, and other rows can confirm it. */
  readonly slight?: boolean;
}

/** Attenuation comes closer than this to 0 dB somewhere, though its points may straddle the peak. */
const NEAR_MAXIMUM_DB = 1;
export const HALF_POWER_DB = 3;
/** A power in kW and again in whole dBW differs by less. */
export const SAME_POWER_DB = 0.5;
const SAME_GAIN_DB = 0.1;

/** The scale that unlabelled values show, or the doubt that they leave. */
export function scaleShownBy(written: WrittenPattern, { kw, relatedKw }: StatedPower): PatternUnit | Doubt {
  const { values, usual, peakGainsDb = [] } = written;
  const [least, most] = [Math.min(...values), Math.max(...values)];
  const unitsPeaking = (belowDb: number): PatternUnit[] =>
    [...POWER_UNITS].reverse().filter((unit) => {
      const db = ratioDb(kw ?? relatedKw ?? 0, TO_KILOWATTS[unit]?.(most) ?? NaN);
      return db >= -SAME_POWER_DB && db <= belowDb && (unit === 'dbw' || least >= 0);
    });
  const powers = unitsPeaking(SAME_POWER_DB);
  const span = `the values lie between ${least} and ${most}`;
  const likePower = `the values peak at ${most}, as the station's power does, so they may be radiated power`;

  if (most <= 0) {
    if (most > -SAME_POWER_DB || powers.length === 0) return usual === 'field' && least === 0 ? usual : 'gain';
    return { cause: likePower, choices: [...powers, 'gain'] };
  }
  const peaksAtGain = peakGainsDb.some((db) => Math.abs(db - most) <= SAME_GAIN_DB);
  if (least < 0) {
    if (peaksAtGain) return 'gain';
    const cause = `${span}, and attenuation is never negative, so they may be gains or radiated power`;
    return { cause, choices: [...powers, 'gain'] };
  }

  const mayBeField = most <= 1 && (most > 0.9 || (least > 0 && usual !== 'db'));
  if (usual === 'field' && most <= 1 && (most > 0.9 || powers.length === 0)) return usual;
  const fields: PatternUnit[] = mayBeField ? ['field'] : most === 100 || (most > 90 && most < 100) ? ['percent'] : [];
  const isFar = least >= NEAR_MAXIMUM_DB;
  if (peaksAtGain && isFar) return 'gain';
  const { max } = STATION_RANGES.attenuationDb;
  // Too large for decibels, whatever else they are.
  if (most > max) return powers.length > 0 ? { cause: likePower, choices: powers } : 'db';
  const others = isFar
    ? [...unitsPeaking(kw === undefined ? Infinity : HALF_POWER_DB), ...fields, 'gain' as const]
    : [...fields, ...powers];
  if (fields.length > 0) {
    return { cause: `${span}, so they may be dB or relative field`, choices: ['db', ...others] };
  }
  if (usual === 'field' || usual === 'gain') {
    const cause = `${span}, unlike the ${usual === 'field' ? 'relative field' : 'gains below the maximum'} of this format`;
    return { cause, choices: [...new Set([...others, 'gain', 'db'] as const)] };
  }
  // A maker's file has its main beam at 0°, which tells loss from gain.
  if (usual === 'db' && values[0] < NEAR_MAXIMUM_DB && (values[0] < most || most < NEAR_MAXIMUM_DB)) return usual;
  const slight = least <= HALF_POWER_DB;
  if (powers.length > 0) return { cause: likePower, choices: [...others, 'db'], slight };
  if (isFar)
    return { cause: `${span} and never near 0 dB, so they may not be attenuation`, choices: [...others, 'db'], slight };
  return peaksAtGain
    ? { cause: "the values peak at the file's GAIN, so they may be gains", choices: ['gain', 'db'] }
    : 'db';
}
