import type { GridPlace, Transmitter } from '@doseg/fm-field';
import { LRUCache } from 'lru-cache';
import { BEARINGS } from './bearing';
import { ClearanceScan } from './clearance-scan';
import { ClearanceTable } from './clearance-table';
import { SeaRadials } from './sea-radials';
import type { SharedGround } from './shared-ground';
import { type Relief, reliefOf, siteWindow } from './site';
import { TerrainRadials } from './terrain-radials';

/** A site's radials take 40 kB, and its records for near paths 5 MB. */
const MAX_SITES = 1000;
const MAX_NEAR_SITES = 10;
const MAX_SEA_BYTES = 24 << 20;

/** What stations on one site or one frequency share, kept by one thread for one dataset. It never changes a result. */
export class SiteCache {
  readonly #reliefs = new LRUCache<string, Relief>({ max: 10 * MAX_SITES });
  readonly #seas = new LRUCache<string, SeaRadials>({ max: MAX_SITES });
  readonly #terrains = new LRUCache<string, TerrainRadials>({ max: MAX_SITES });
  readonly #angles = new LRUCache<string, Float32Array>({ max: MAX_SITES });
  readonly #tables = new LRUCache<number, ClearanceTable>({ max: 500 });
  /** The sites that hold near records, the earliest first. */
  readonly #borrowers: TerrainRadials[] = [];

  readonly scan: ClearanceScan;

  constructor(readonly ground: SharedGround) {
    this.scan = new ClearanceScan(ground);
  }

  relief({ x, y }: GridPlace): Relief {
    return remembered(this.#reliefs, `${x},${y}`, () => reliefOf(this.ground.elevation, siteWindow({ x, y })));
  }

  seaRadials({ x, y }: GridPlace): SeaRadials {
    return remembered(this.#seas, `${x},${y}`, () => new SeaRadials(this.ground.sea, { x, y }));
  }

  terrainRadials({ x, y }: GridPlace): TerrainRadials {
    const make = (): TerrainRadials => new TerrainRadials(this.ground.elevation, { x, y }, this.#lendRecords);
    return remembered(this.#terrains, `${x},${y}`, make);
  }

  /** An antenna's θeff1 along each radial, for paths of 15 km and more. NaN until it is worked out. */
  farAnglesDeg({ x, y, altitudeM }: Transmitter): Float32Array {
    return remembered(this.#angles, `${x},${y},${altitudeM}`, () => new Float32Array(BEARINGS).fill(NaN));
  }

  clearanceTable(frequencyMhz: number): ClearanceTable {
    return remembered(this.#tables, frequencyMhz, () => new ClearanceTable(frequencyMhz));
  }

  /** Drops the sea radials that were used longest ago. They grow with use, so their size is not known when they are stored. */
  trim(): void {
    let bytes = 0;
    for (const [key, radials] of [...this.#seas.entries()]) {
      bytes += radials.bytes;
      if (bytes > MAX_SEA_BYTES) this.#seas.delete(key);
    }
  }

  readonly #lendRecords = (borrower: TerrainRadials): Float32Array => {
    const earliest = this.#borrowers.push(borrower) > MAX_NEAR_SITES ? this.#borrowers.shift() : undefined;
    return earliest?.giveBackRecords() ?? TerrainRadials.newRecords();
  };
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
