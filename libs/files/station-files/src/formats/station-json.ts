import type { Station } from '@doseg/act';

export type StationJson = Station & { readonly frequencyMhz?: number; readonly frequencyKhz?: number };

/** A station as `stations check --json` prints it: with its frequency also in its band's own unit. It reads back. */
export function stationJson(station: Station): StationJson {
  const { id, name, country, band, frequencyHz } = station;
  const usual = band === 'fm' ? { frequencyMhz: frequencyHz / 1e6 } : { frequencyKhz: frequencyHz / 1e3 };
  return Object.assign({ id, name, country, band }, usual, station);
}
