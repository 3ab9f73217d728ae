import { type Station, type Warning, byId, isDomestic, replaced } from '@doseg/act';
import { mapAsDone } from '@doseg/concurrency';
import type { ProgrammeChange } from '@doseg/proto/evaluator/v1/programmes';
import type { CellSet } from '../areas/cell-set';
import type { Baseline, Entry } from '../proposals/baseline';
import type { Extent } from '../proposals/extent';
import { warningAbout } from '../warning-about';
import type { Counter } from './counter';
import { isCountable } from './countries';
import { type Group, groupsBy, keyOf } from './groups';
import { isCounted } from './remarks';

const PROGRAMMES_AT_ONCE = 3;

/** A station of a programme: without the proposal if it has an entry, and with it if it stays on the air. */
interface Member {
  readonly station: Station;
  readonly entry?: Entry;
  readonly stays: boolean;
}

/** Gathers the outcomes of one what-if, and gives what they come to for each programme. */
export class ProgrammeChanges {
  readonly #members: readonly Member[];
  readonly #after = new Map<string, CellSet>();

  constructor(
    private readonly counter: Counter,
    private readonly baseline: Baseline,
    proposed: readonly Station[],
  ) {
    const stays = ({ id }: Station): boolean => !proposed.some((station) => station.id === id);
    this.#members = [
      ...baseline.entries
        .filter(isCounted)
        .map((entry) => ({ station: entry.station, entry, stays: stays(entry.station) })),
      // As in an import, a proposal that names no programme keeps that of the station which it replaces.
      ...proposed
        .filter(isDomestic)
        .map((station) => ({ station: replaced(baseline.entryOf(station.id)?.station, { station }), stays: true })),
    ].filter(({ station }) => keyOf(station, 'programme') !== '');
  }

  /** What a station would cover with the proposal. */
  add(stationId: string, after: CellSet): void {
    if (this.#members.some(({ station }) => station.id === stationId)) this.#after.set(stationId, after);
  }

  /** The greatest net loss first. */
  async totals(): Promise<{ programmes: ProgrammeChange[]; notExamined: Warning[] }> {
    const touched = [...groupsBy(this.#members, 'programme').values()].filter(({ members }) =>
      members.some((member) => this.#changes(member)),
    );
    if (!isCountable(this.baseline.dataset)) {
      const notExamined = warningAbout(
        touched.map(({ name }) => name),
        'programmes-not-examined',
        (names) =>
          `The territory is too large to count, so the net loss of these programmes was not examined: ${names}.`,
      );
      return { programmes: [], notExamined };
    }
    const programmes = await mapAsDone(touched, PROGRAMMES_AT_ONCE, (group) => this.#changeOf(group));
    return { programmes: programmes.sort((a, b) => b.lost.areaKm2 - a.lost.areaKm2), notExamined: [] };
  }

  #changes({ station, stays }: Member): boolean {
    return !stays || this.#after.has(station.id);
  }

  async #changeOf({ name, members }: Group<Member>): Promise<ProgrammeChange & { lost: Extent }> {
    const { baseline, counter } = this;
    const { layers } = await counter.countries.of(baseline.dataset);
    await baseline.prefetch(members.flatMap(({ entry }) => entry ?? []));
    const before: CellSet[] = [];
    const after: CellSet[] = [];
    for (const { station, entry, stays } of members) {
      // A station that is not current is judged anew, as in the rest of the what-if.
      const now = entry && (await (await baseline.coverageOf(entry))?.cells());
      const later = this.#after.get(station.id) ?? now;
      if (now) before.push(now);
      if (stays && later) after.push(later);
    }
    const stations = members.filter((member) => this.#changes(member)).map(({ station }) => station);
    return {
      programme: name,
      stationIds: [...new Set(stations.sort(byId).map(({ id }) => id))],
      ...(await counter.run('change', { layers, before, after }, baseline.sources.call.signal)),
    };
  }
}
