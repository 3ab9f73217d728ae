import { type Query, useQuery } from '../state/address';
import { Store } from '../state/store';

/** The list as it was last shown, for the way back from a station. */
export const lastListAddress = new Store('/');

/** The list's filter and order, as the address has them: what the server needs to give the same stations. */
export function useListQuery(): Query {
  const { q, scope, band, expiry, legal, sort, order } = useQuery();
  return { q, scope, band, expiry, legal, sort, order };
}
