import { STATION_RANGES, slovenianDate } from '@doseg/act';
import { collect } from '@doseg/concurrency';
import { MAX_PAGE_SIZE, type RegistryClient, bandCodec, pagesOf } from '@doseg/evaluation';
import { rangeFault } from '@doseg/fault';
import { EvaluationState, Validity } from '@doseg/proto/registry/v1/records';
import { ListStationsRequest } from '@doseg/proto/registry/v1/registry';
import * as v from 'valibot';
import type { ConsoleContext } from '../http/context';
import { queryOf } from '../http/input';
import { COLUMNS, EXPIRIES, LEGAL_STATES, listed } from '../station-list';
import { statusView } from '../to-views';
import type { StatusView } from '../views';

const SCOPES = {
  evaluated: { states: [EvaluationState.CURRENT, EvaluationState.PENDING, EvaluationState.PARKED] },
  foreign: { states: [EvaluationState.EXEMPT], validities: [Validity.IN_FORCE, Validity.UPCOMING] },
  all: { validities: [Validity.IN_FORCE, Validity.UPCOMING, Validity.EXPIRED, Validity.REVOKED] },
  departed: { departed: true },
  parked: { states: [EvaluationState.PARKED] },
} satisfies Record<string, Partial<ListStationsRequest>>;

/** Every station that the list's address asks for, in its order. */
export async function listedStations(c: ConsoleContext, registry: RegistryClient): Promise<StatusView[]> {
  const { scope, q, band, ...options } = queryOf(c, {
    scope: v.optional(v.picklist(Object.keys(SCOPES) as (keyof typeof SCOPES)[]), 'evaluated'),
    q: v.optional(v.string(), ''),
    band: v.optional(v.picklist(['fm', 'mf'])),
    expiry: v.optional(v.picklist(EXPIRIES)),
    legal: v.optional(v.picklist(LEGAL_STATES)),
    sort: v.optional(v.picklist(COLUMNS)),
    order: v.optional(v.picklist(['asc', 'desc'])),
  });
  // An expired station is no longer evaluated, but is what someone who asks for expired domestic ones means.
  const among = scope === 'evaluated' && options.expiry === 'past' ? { country: 'SI' } : SCOPES[scope];
  const filter = { ...among, ...searchFor(q), band: bandCodec.encode(band), pageSize: MAX_PAGE_SIZE };
  const pages = await collect(
    pagesOf((pageToken) => registry.listStations(ListStationsRequest.create({ ...filter, pageToken }), c.var.call)),
  );
  const statuses = pages.flatMap(({ stations }) => stations.map(statusView));
  return listed(statuses, options, slovenianDate(new Date()));
}

/** A frequency of either band, with either decimal mark, finds the stations on it. Anything else is text. */
export function searchFor(text: string): Partial<ListStationsRequest> {
  const query = text.trim();
  const value = Number(/^(\d+(?:[.,]\d*)?) *(?:[mk]hz)?$/i.exec(query)?.[1].replace(',', '.'));
  const on = (hertz: number): Partial<ListStationsRequest> => ({ minFrequencyHz: hertz, maxFrequencyHz: hertz });
  if (rangeFault(value, STATION_RANGES.fmFrequencyMhz) === undefined) return on(Math.round(value * 1e6));
  if (rangeFault(value, STATION_RANGES.mfFrequencyKhz) === undefined) return on(Math.round(value * 1e3));
  return { query };
}
