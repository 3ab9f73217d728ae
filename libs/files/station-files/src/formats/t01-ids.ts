// Each administration numbers its own stations, so a notice's reference alone does not say which station it means.
import { type Station, isOfCountry, isSameSite } from '@doseg/act';
import type { Position } from '@doseg/grid';
import { parseAngle, parseDecimal, plainWords } from '@doseg/text';
import { countryCodeOf, ituSymbolOf } from '../values/countries';
import type { Items } from './t01-notices';

type Site = Pick<Station, 'country' | 'frequencyHz'> & Position;

const MAX_SITE_LETTERS = 60;
const SAME_PLACE_DEG = 0.05;

/** Finds the station that each notice of a file is about, among those that are known and those that the file adds. */
export class NoticeIds {
  readonly #sites = new Map<string, Site>();
  readonly #idsByFrequency = new Map<number, Set<string>>();

  constructor(known: ReadonlyMap<string, Station> = new Map()) {
    for (const [id, station] of known) this.#remember(id, station);
  }

  /** The id of the station that an ADD describes. Without a reference, it is made of the country, site and frequency. */
  added(items: Items): string {
    const site = siteOf(items, 't_');
    const id = this.#resolve(items.get('t_adm_ref_id') || this.#madeUpReference(items, site), site);
    this.#remember(id, site);
    return id;
  }

  /** The id of what a MODIFY or SUPPRESS names by its reference, or else by its frequency and position. */
  target(items: Items): string | undefined {
    const reference = items.get('t_trg_adm_ref_id');
    const [before, after] = [siteOf(items, 't_trg_'), siteOf(items, 't_')];
    const id = reference ? this.#resolve(reference, Number.isNaN(before.latitude) ? after : before) : this.#at(before);
    if (id !== undefined && this.#sites.has(id) && !Number.isNaN(after.frequencyHz)) this.#remember(id, after);
    return id;
  }

  /** Whether the station with this id counts as Slovenian only because it states no country. */
  hasNoCountry(id: string): boolean {
    return this.#sites.get(id)?.country === '';
  }

  #at(site: Site): string | undefined {
    const found = [...(this.#idsByFrequency.get(site.frequencyHz) ?? [])].filter((id) => {
      const other = this.#sites.get(id);
      return other?.frequencyHz === site.frequencyHz && isOfCountry(other, site.country) && isSameSite(other, site);
    });
    return found.length === 1 ? found[0] : undefined;
  }

  /** Such as hr-brdo-96400. The position is added where the name is missing, or is also that of a site far away. */
  #madeUpReference(items: Items, site: Site): string {
    const name = plainWords(items.get('t_site_name') ?? '')
      .join('-')
      .slice(0, MAX_SITE_LETTERS);
    const position = plainWords(`${items.get('t_lat') ?? ''} ${items.get('t_long') ?? ''}`).join('-');
    const idOf = (...place: string[]): string =>
      [site.country.toLowerCase(), ...place, site.frequencyHz / 1e3].filter(Boolean).join('-');
    const namesake = this.#sites.get(idOf(name)) ?? site;
    const isFar = Math.hypot(namesake.latitude - site.latitude, namesake.longitude - site.longitude) > SAME_PLACE_DEG;
    return name === '' || isFar ? idOf(name, position) : idOf(name);
  }

  #remember(id: string, site: Site): void {
    this.#sites.set(id, site);
    this.#idsByFrequency.set(
      site.frequencyHz,
      (this.#idsByFrequency.get(site.frequencyHz) ?? new Set<string>()).add(id),
    );
  }

  /** The reference itself, unless another country's station has it. Then the ITU's symbol goes before it. */
  #resolve(reference: string, site: Site): string {
    if (site.country === '') return reference;
    // Release 0.1.0 stored no country for a notice that had only t_adm.
    const isOwn = (other?: Site): boolean =>
      other !== undefined && (isOfCountry(other, site.country) || (other.country === '' && isSameSite(other, site)));
    const qualified = `${ituSymbolOf(site.country) ?? site.country}-${reference}`;
    if (isOwn(this.#sites.get(reference))) return reference;
    if (isOwn(this.#sites.get(qualified))) return qualified;
    return this.#sites.has(reference) ? this.#resolve(qualified, site) : reference;
  }
}

/** Where the site is, or else who notifies. */
export function countryOf(items: Items): string {
  return countryCodeOf(items.get('t_ctry') || (items.get('t_adm') ?? '')) ?? '';
}

/** What cannot be read is NaN here, and a fault of the notice's row later. */
function siteOf(items: Items, prefix: 't_' | 't_trg_'): Site {
  const degrees = (item: string): number => parseAngle(items.get(prefix + item) ?? '', true)?.degrees ?? NaN;
  const frequencyMhz = parseDecimal(items.get(`${prefix}freq_assgn`)?.replace(',', '.') ?? '');
  return {
    country: countryOf(items),
    frequencyHz: Math.round(1e6 * frequencyMhz),
    latitude: degrees('lat'),
    longitude: degrees('long'),
  };
}
