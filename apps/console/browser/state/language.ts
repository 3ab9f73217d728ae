import type { Station } from '@doseg/act';
import {
  LANGUAGES,
  type Language,
  type Translated,
  areaText,
  decimalText,
  frequencyText,
  inLanguage,
  quantityText,
  shortText,
} from '@doseg/language';
import { actorName, fieldName, valueName } from '../parts/audit-words';
import { Store, useStore } from './store';

const STORAGE_KEY = 'doseg-language';

const preferred = [localStorage.getItem(STORAGE_KEY), ...navigator.languages.map((tag) => tag.slice(0, 2))];
const chosen = new Store(preferred.flatMap((code) => LANGUAGES.filter((known) => known === code)).at(0) ?? 'en');
document.documentElement.lang = chosen.value;

export function chooseLanguage(language: Language): void {
  localStorage.setItem(STORAGE_KEY, language);
  document.documentElement.lang = language;
  chosen.set(language);
}

export function useLanguage(): Language {
  return useStore(chosen);
}

export function useWords<Table extends Record<string, Translated<unknown>>>(
  table: Table,
): ReturnType<typeof inLanguage<Table>> {
  return inLanguage(table, useLanguage());
}

/** The wording of a name that a later release may add to. An unknown one is shown as it is. */
export function nameIn(words: Readonly<Record<string, string>>, name: string): string {
  return Object.hasOwn(words, name) ? words[name] : name;
}

export interface Format {
  fixed(value: number, decimals: number): string;
  signed(value: number, decimals: number): string;
  short(value: number, mostDecimals?: number): string;
  area(areaKm2: number): string;
  count(value: number | null | undefined): string;
  frequency(station: Pick<Station, 'band' | 'frequencyHz'>): string;
  /** From YYYY-MM-DD, which English keeps. */
  date(day: string): string;
  time(isoTime: string): string;
  actor(actor: string): string;
  /** A field of the audit trail, and one of its values. */
  field(field: string): string;
  value(field: string, value: string): string;
  percent(part: number | undefined, whole: number | undefined): string;
}

export function useFormat(): Format {
  const language = useLanguage();
  const locale = language === 'sl' ? 'sl-SI' : 'en-GB';
  return {
    fixed: (value, decimals) => (Number.isFinite(value) ? quantityText(value, decimals, language) : '–'),
    signed: (value, decimals) =>
      Number.isFinite(value)
        ? (Number(value.toFixed(decimals)) > 0 ? '+' : '') + decimalText(value, decimals, language)
        : '–',
    short: (value, mostDecimals) => shortText(value, language, mostDecimals),
    area: (areaKm2) => areaText(areaKm2, language),
    count: (value) => (value === undefined || value === null ? '–' : quantityText(value, 0, language)),
    frequency: (station) => frequencyText(station, language),
    percent: (part, whole) =>
      part === undefined || !whole ? '–' : `${quantityText((100 * part) / whole, 1, language)} %`,
    date: (day) => (language === 'sl' ? day.replace(/^(\d{4})-0?(\d+)-0?(\d+)$/, '$3. $2. $1') : day),
    actor: (actor) => actorName(actor, language),
    field: (field) => fieldName(field, language),
    value: (field, value) => valueName(field, value, language),
    time: (isoTime) => new Date(isoTime).toLocaleString(locale, { dateStyle: 'medium', timeStyle: 'short' }),
  };
}
