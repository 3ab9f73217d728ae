// A station as it is typed.
import type { Station } from '@doseg/act';
import { type Language, shortText } from '@doseg/language';

export const DRAFT_FIELDS = [
  ...['id', 'name', 'country', 'holder', 'programme', 'band', 'frequency'],
  ...['latitude', 'longitude', 'power', 'height', 'altitude', 'pattern', 'turn'],
] as const;
export type DraftField = (typeof DRAFT_FIELDS)[number];
export type DraftTexts = Readonly<Record<DraftField, string>>;
export type DraftFaults = Partial<Record<DraftField, string>>;

export interface Draft {
  /** Gives what was not typed, to the last digit, and the values that the form does not show. */
  readonly base?: Station;
  /** Present for a change to a station of the register. */
  readonly etag?: string;
  readonly typed: Partial<DraftTexts>;
}

const ALL_DECIMALS = 10;
const BLANK = Object.fromEntries(DRAFT_FIELDS.map((field) => [field, ''])) as DraftTexts;
const NEW_STATION = { ...BLANK, country: 'SI', band: 'fm', power: '1', height: '30' };

/** What a new station goes by in calculations until it is given an id. It never goes into the register. */
export function provisionalId(index: number): string {
  return `proposal-${index + 1}`;
}

export function isProvisional(id: string): boolean {
  return /^proposal-\d+$/.test(id);
}

export function exactText(value: number | undefined, language: Language): string {
  return value === undefined ? '' : shortText(value, language, ALL_DECIMALS);
}

export function textsOf({ base, etag, typed }: Draft, language: Language): DraftTexts {
  if (!base) return { ...NEW_STATION, ...typed };
  const text = (value: number | undefined): string => exactText(value, language);
  const { id, name, country, band, decision } = base;
  return {
    ...{ name, country, band, turn: '' },
    id: etag === undefined && isProvisional(id) ? '' : id,
    holder: decision?.holder ?? '',
    programme: decision?.programme ?? '',
    frequency: text(base.frequencyHz / (band === 'fm' ? 1e6 : 1e3)),
    latitude: text(base.latitude),
    longitude: text(base.longitude),
    power: text(base.band === 'fm' ? base.erpKw : base.emrpKw),
    height: text(base.band === 'fm' ? base.antennaHeightM : base.mastHeightM),
    altitude: text(base.band === 'fm' ? base.siteAltitudeM : undefined),
    pattern: base.attenuationDb.map(text).join(' '),
    ...typed,
  };
}

/** A field that is given as undefined goes back to the value of the base. */
export function withTyped(draft: Draft, more: Partial<DraftTexts>): Draft {
  const all: [string, string | undefined][] = Object.entries({ ...draft.typed, ...more });
  return { ...draft, typed: Object.fromEntries(all.filter(([, text]) => text !== undefined)) };
}
