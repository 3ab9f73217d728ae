import type { Position } from '@doseg/grid';

export const RECEPTIONS = ['stereo', 'mono'] as const;
export type Reception = (typeof RECEPTIONS)[number];

export const PERIODS = ['day', 'night'] as const;
export type Period = (typeof PERIODS)[number];

/** GE75's cases of audio bandwidth and compression, which set the adjacent-channel protection ratio. */
export const MODULATION_CASES = ['A', 'B', 'C', 'D'] as const;
type ModulationCase = (typeof MODULATION_CASES)[number];

/** The decision that assigns a station its frequency. Dates are YYYY-MM-DD, and both days count. */
export interface Decision {
  readonly number?: string;
  readonly holder?: string;
  /** What the station broadcasts. The stations of one programme have the same name here. */
  readonly programme?: string;
  readonly validFrom?: string;
  readonly validUntil?: string;
}

interface StationBase extends Position {
  readonly id: string;
  readonly name: string;
  /** ISO 3166-1 alpha-2 in capitals, or empty when it is not known. */
  readonly country: string;
  /** Whole hertz, so that a spacing is exact. */
  readonly frequencyHz: number;
  /** Loss from the maximum power, at equal steps clockwise from true north. Empty for a non-directional antenna. */
  readonly attenuationDb: readonly number[];
  /** The minimum wanted field, where the decision sets one. Article 2(1)3 lets it do so only for FM. */
  readonly minFieldDbuvm?: number;
  readonly decision?: Decision;
  /** The values that are made up, in the register's own words. Every result repeats it. */
  readonly assumed?: string;
}

export interface FmStation extends StationBase {
  readonly band: 'fm';
  /** Maximum effective radiated power, both polarisations together. */
  readonly erpKw: number;
  /** Above the ground. */
  readonly antennaHeightM: number;
  readonly siteAltitudeM?: number;
  /** As notified, at equal steps clockwise from true north. Empty when there are none. */
  readonly effectiveHeightsM: readonly number[];
  readonly reception?: Reception;
  /** GE84's reference: the usable field strength at its site when it entered the Plan. Only coordination reads it. */
  readonly referenceDbuvm?: number;
}

/** How a medium-wave station radiates by night, where that differs from the day. */
export interface NightOperation {
  /** 0 for a station that is silent by night. */
  readonly emrpKw: number;
  readonly attenuationDb: readonly number[];
}

export interface MfStation extends StationBase {
  readonly band: 'mf';
  /** Maximum effective monopole radiated power. */
  readonly emrpKw: number;
  /** Shapes the sky wave. Without it the mast is taken as short. */
  readonly mastHeightM?: number;
  /** Stations on one frequency with the same group are a synchronised network. */
  readonly syncGroup?: string;
  readonly modulationCase?: ModulationCase;
  /** Article 3(2): daytime, unless the decision says otherwise. */
  readonly period?: Period;
  readonly night?: NightOperation;
}

export type Station = FmStation | MfStation;
export type Band = Station['band'];

/** The station without what no field or area depends on: a change to the rest computes nothing. */
export function technicalParameters<S extends Station>(station: S): S {
  return { ...station, name: '', country: '', decision: undefined, assumed: undefined, referenceDbuvm: undefined };
}

/** Orders by id, the same in every locale. */
export function byId(a: { readonly id: string }, b: { readonly id: string }): number {
  return a.id < b.id ? -1 : a.id > b.id ? 1 : 0;
}

/** The frequency as planners write it: 98.9 MHz, 918 kHz. */
export function frequencyLabel({ band, frequencyHz }: Pick<Station, 'band' | 'frequencyHz'>): string {
  if (band === 'mf') return `${frequencyHz / 1e3} kHz`;
  return `${frequencyHz % 1e6 === 0 ? (frequencyHz / 1e6).toFixed(1) : frequencyHz / 1e6} MHz`;
}

/** What the stations of a country have as their `country`: one that states none is taken as Slovenian. */
export function statedCountries(country: string): string[] {
  return country === 'SI' || country === '' ? ['SI', ''] : [country];
}

/** One that states none is taken as Slovenian. */
export function countryOf({ country }: Pick<Station, 'country'>): string {
  return statedCountries(country)[0];
}

export function isOfCountry({ country }: Pick<Station, 'country'>, wanted: string): boolean {
  return statedCountries(wanted).includes(country);
}

export function isDomestic(station: Pick<Station, 'country'>): boolean {
  return isOfCountry(station, 'SI');
}
