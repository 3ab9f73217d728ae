import { Store, useStore } from './store';

export type Query = Record<string, string | number | undefined>;

const current = new Store(new URL(location.href));
addEventListener('popstate', () => current.set(new URL(location.href)));

export function addressOf(path: string, query: Query = {}): string {
  const given = Object.entries(query).flatMap(([key, value]) =>
    value === undefined || value === '' ? [] : [[key, String(value)]],
  );
  return given.length === 0 ? path : `${path}?${new URLSearchParams(given).toString()}`;
}

/** The present address, with some of its parameters changed. */
export function addressWith(changes: Query): string {
  const { pathname, searchParams } = new URL(current.value);
  for (const [key, value] of Object.entries(changes)) {
    if (value === undefined || value === '') searchParams.delete(key);
    else searchParams.set(key, String(value));
  }
  return searchParams.size === 0 ? pathname : `${pathname}?${searchParams.toString()}`;
}

export function stationAddress(id: string, query?: Query): string {
  return addressOf('/station', { id, ...query });
}

/** A place as an address holds it, to the six decimals that the command prints. */
export function placeText({ latitude, longitude }: { latitude: number; longitude: number }): string {
  return `${latitude.toFixed(6)},${longitude.toFixed(6)}`;
}

export function go(address: string, how: 'push' | 'replace' = 'push'): void {
  if (how === 'push') history.pushState(null, '', address);
  else history.replaceState(null, '', address);
  current.set(new URL(location.href));
}

export function usePath(): string {
  return useStore(current).pathname;
}

export function useQuery(): Partial<Record<string, string>> {
  return Object.fromEntries(useStore(current).searchParams);
}

/** The place that an address gives as `at=LAT,LON`. */
export function placeOf(text = ''): { latitude: number; longitude: number } | undefined {
  const match = /^(-?\d{1,2}(?:\.\d+)?),(-?\d{1,3}(?:\.\d+)?)$/.exec(text);
  return match ? { latitude: Number(match[1]), longitude: Number(match[2]) } : undefined;
}
