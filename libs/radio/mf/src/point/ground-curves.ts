import type { Choices } from '@doseg/act';
import { type Ground, GroundWave, MAPPED_CONDUCTIVITY } from '@doseg/p368';
import { LRUCache } from 'lru-cache';
import { CurveTable } from './curve-table';
import { groundCode, groundOf } from './ground-code';

const CODE_COUNT = groundCode(MAPPED_CONDUCTIVITY.max) + 1;

/** The curves of one frequency by ground code, each made when it is first needed. Both antennas are on the ground. */
export class GroundCurves {
  readonly #grounds = new Array<Ground | undefined>(CODE_COUNT).fill(undefined);
  readonly #waves = new Array<GroundWave | undefined>(CODE_COUNT).fill(undefined);
  readonly #tables = new Array<CurveTable | undefined>(CODE_COUNT).fill(undefined);

  constructor(
    readonly frequencyHz: number,
    readonly choices: Choices,
  ) {}

  ground(code: number): Ground {
    return (this.#grounds[code] ??= groundOf(code, this.choices));
  }

  wave(code: number): GroundWave {
    const link = { frequencyKhz: this.frequencyHz / 1000, refractivityN: this.choices.refractivityN };
    return (this.#waves[code] ??= new GroundWave(link, this.ground(code)));
  }

  table(code: number): CurveTable {
    return (this.#tables[code] ??= new CurveTable(this.wave(code)));
  }
}

/** An evaluation has three channels. A curve's values do not depend on what it was asked before, so caching it is safe. */
const cache = new LRUCache<string, GroundCurves>({ max: 4 });

export function groundCurves(frequencyHz: number, choices: Choices): GroundCurves {
  const key = JSON.stringify([frequencyHz, choices]);
  const curves = cache.get(key) ?? new GroundCurves(frequencyHz, choices);
  cache.set(key, curves);
  return curves;
}
