import { type Query, useQuery } from '../state/address';

/** The list's filter and order, as the address has them: what the server needs to give the same stations. */
export function useListQuery(): Query {
  const { q, scope, band, expiry, legal, sort, order } = useQuery();
  return { q, scope, band, expiry, legal, sort, order };
}
