import { type Station, fieldsOfBand, validStation } from '@doseg/act';
import { meaningOf } from '../columns/headings';
import { stationJson } from './station-json';

/**
 * The station, if this is one as Doseg writes it. That is taken literally, since the register can hold what a typed file
 * is never trusted to mean. Once somebody has added a column or broken a value, it is read as any other JSON.
 */
export function ownStation(
  item: object,
  fields: readonly (readonly [key: string, value: unknown])[],
): Station | undefined {
  if (!('band' in item && 'frequencyHz' in item && 'attenuationDb' in item)) return undefined;
  let station: Station;
  try {
    station = validStation(item, '');
  } catch {
    return undefined;
  }
  const written: Record<string, unknown> = { ...stationJson(station) };
  const own: string[] = fieldsOfBand(station.band);
  const isOwn = ([key, value]: (typeof fields)[number]): boolean =>
    own.includes(key) || written[key] === value || !meaningOf(key);
  return fields.every(isOwn) ? station : undefined;
}
