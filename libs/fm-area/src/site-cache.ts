import type { GridPlace, Ground, Transmitter } from '@doseg/fm-field';
import { LRUCache } from 'lru-cache';
import { ClearanceTable } from './clearance-table';
import type { Peaks } from './peaks';
import { SeaRadials } from './sea-radials';
import { type Relief, reliefOf, siteWindow } from './site';
import { TerrainRadials } from './terrain-radials';

/** A site takes about 25 kB and an antenna 40 kB, besides its near radials. */
const MAX_SITES = 1000;
const MAX_ANTENNAS = 1000;
const MAX_NEAR_BYTES = 48 << 20;

interface Site {
  readonly relief: Relief;
  readonly sea: SeaRadials;
}

/** What stations on one site or one frequency share, kept by one thread for one dataset. It never changes a result. */
export class SiteCache {
  readonly #sites = new LRUCache<string, Site>({ max: MAX_SITES });
  readonly #antennas = new LRUCache<string, TerrainRadials>({ max: MAX_ANTENNAS });
  readonly #tables = new LRUCache<number, ClearanceTable>({ max: 500 });

  constructor(
    readonly ground: Ground,
    readonly peaks: Peaks,
  ) {}

  site({ x, y }: GridPlace): Site {
    return remembered(this.#sites, `${x},${y}`, () => ({
      relief: reliefOf(this.ground.elevation, siteWindow({ x, y })),
      sea: new SeaRadials(this.ground.sea, { x, y }),
    }));
  }

  radials({ x, y, altitudeM }: Transmitter): TerrainRadials {
    const make = (): TerrainRadials => new TerrainRadials(this.ground.elevation, { x, y, altitudeM });
    return remembered(this.#antennas, `${x},${y},${altitudeM}`, make);
  }

  clearanceTable(frequencyMhz: number): ClearanceTable {
    return remembered(this.#tables, frequencyMhz, () => new ClearanceTable(frequencyMhz));
  }

  /** Drops the near radials of the antennas that were used longest ago. */
  trim(): void {
    let bytes = 0;
    for (const radials of this.#antennas.values()) {
      bytes += radials.nearBytes;
      if (bytes > MAX_NEAR_BYTES) radials.forgetNear();
    }
  }
}

function remembered<Key extends string | number, Value extends object>(
  cache: LRUCache<Key, Value>,
  key: Key,
  make: () => Value,
): Value {
  const known = cache.get(key);
  if (known) return known;
  const value = make();
  cache.set(key, value);
  return value;
}
