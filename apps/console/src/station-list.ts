// What the list shows, and in which order, of the stations that the registry has found.
import { byId } from '@doseg/act';
import type { StatusView } from './views';

export const EXPIRY_MONTHS = ['3', '6', '12', '24'] as const;
export const EXPIRIES = [...EXPIRY_MONTHS, 'past', 'open'] as const;
export const LEGAL_STATES = ['none', 'adopted', 'determined', 'departs'] as const;
type Expiry = (typeof EXPIRIES)[number];
type LegalState = (typeof LEGAL_STATES)[number];

/** What each column is sorted by. */
const SORT_KEYS = {
  name: ({ station }) => station.name || station.id,
  id: ({ station }) => station.id,
  frequency: ({ station }) => station.frequencyHz,
  power: ({ station }) => (station.band === 'fm' ? station.erpKw : station.emrpKw),
  programme: ({ station }) => station.decision?.programme,
  holder: ({ station }) => station.decision?.holder,
  decision: ({ station }) => station.decision?.number,
  until: ({ station }) => station.decision?.validUntil,
  area: ({ evaluation }) => evaluation?.areaKm2,
  people: ({ evaluation }) => evaluation?.population,
  state: (status) => STANDINGS.indexOf(standingsOf(status).at(-1) ?? 'undetermined'),
} satisfies Record<string, (status: StatusView) => string | number | undefined>;

export type Column = keyof typeof SORT_KEYS;
export const COLUMNS = Object.keys(SORT_KEYS) as Column[];

export interface ListOptions {
  /** The decision ends within so many months, has ended, or has no end. */
  readonly expiry?: Expiry;
  readonly legal?: LegalState;
  readonly sort?: Column;
  readonly order?: 'asc' | 'desc';
}

/** What needs attention comes first. */
const STANDINGS = [
  'parked',
  'departs',
  'undetermined',
  'pending',
  'adopted',
  'determined',
  'upcoming',
  'expired',
  'revoked',
  'foreign',
] as const;
type Standing = Exclude<(typeof STANDINGS)[number], 'undetermined'>;

/** Č follows C, and decision 9 comes before decision 10. */
const SLOVENIAN = new Intl.Collator('sl', { numeric: true });

/** What a station's badges say. One that only lacks a legal area has none. */
export function standingsOf({ state, validity, determination, departure }: StatusView): Standing[] {
  if (state === 'exempt') return [validity === 'expired' || validity === 'revoked' ? validity : 'foreign'];
  const start: Standing[] = validity === 'upcoming' ? [validity] : [];
  if (state !== 'current') return [...start, state];
  if (departure) return [...start, 'departs'];
  return determination ? [...start, determination.adoption ? 'adopted' : 'determined'] : start;
}

/** `today` is YYYY-MM-DD. Stations without a value in the sorted column come last, in either direction. */
export function listed(statuses: readonly StatusView[], options: ListOptions, today: string): StatusView[] {
  const { expiry, legal, sort = 'name', order } = options;
  const sign = order === 'desc' ? -1 : 1;
  return statuses
    .filter((status) => (!expiry || expires(status, expiry, today)) && (!legal || hasLegalState(status, legal)))
    .sort((a, b) => {
      const [first, second] = [a, b].map((status) => SORT_KEYS[sort](status) ?? '');
      const blanksLast = Number(first === '') - Number(second === '');
      return blanksLast || sign * compare(first, second) || byId(a.station, b.station);
    });
}

function compare(a: string | number, b: string | number): number {
  return typeof a === 'number' && typeof b === 'number' ? a - b : SLOVENIAN.compare(String(a), String(b));
}

function expires({ station, validity }: StatusView, expiry: Expiry, today: string): boolean {
  const lastDay = station.decision?.validUntil;
  if (validity === 'revoked') return false;
  if (lastDay === undefined) return expiry === 'open';
  if (lastDay < today) return expiry === 'past';
  return expiry !== 'open' && expiry !== 'past' && lastDay <= monthsAfter(today, Number(expiry));
}

/** It may be a day that the month lacks, such as 31 February, which still compares rightly. */
function monthsAfter(date: string, months: number): string {
  const [year, month, day] = date.split('-');
  return new Date(Date.UTC(Number(year), Number(month) - 1 + months)).toISOString().slice(0, 8) + day;
}

function hasLegalState({ state, determination, departure }: StatusView, legal: LegalState): boolean {
  if (!determination) return legal === 'none' && state !== 'exempt';
  if (legal === 'departs') return departure !== undefined;
  return legal === (determination.adoption ? 'adopted' : 'determined');
}
