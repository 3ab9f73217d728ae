import { type Station, byId, isDomestic, replaced } from '@doseg/act';
import { mapAsDone } from '@doseg/concurrency';
import { type VerdictRaster, inputsHash } from '@doseg/evaluation';
import type { ProgrammeChange } from '@doseg/proto/evaluator/v1/programmes';
import type { Baseline, Entry } from '../proposals/baseline';
import type { AffectedOutcome, ProposedOutcome } from '../proposals/what-if';
import type { AreaStore } from './area-store';
import { type CellSet, onLattice } from './cell-set';
import type { Country } from './countries';
import { groupsBy, keyOf } from './groups';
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
    private readonly store: AreaStore,
    private readonly baseline: Baseline,
    proposed: readonly Station[],
  ) {
    const stays = ({ id }: Station): boolean => !proposed.some((station) => station.id === id);
    const stored = (id: string): Station | undefined =>
      baseline.entries.find(({ station }) => station.id === id)?.station;
    this.#members = [
      ...baseline.entries
        .filter(isCounted)
        .map((entry) => ({ station: entry.station, entry, stays: stays(entry.station) })),
      // As in an import, a proposal that names no programme keeps that of the station which it replaces.
      ...proposed
        .filter(isDomestic)
        .map((station) => ({ station: replaced(stored(station.id), { station }), stays: true })),
    ].filter(({ station }) => keyOf(station, 'programme') !== '');
  }

  addProposed({ evaluation: { scenario, verdictsHash, judgement } }: ProposedOutcome): Promise<void> {
    return this.#add(scenario.wanted.id, verdictsHash, judgement);
  }

  addAffected({ entry, verdictsHash, after }: AffectedOutcome): Promise<void> {
    return this.#add(entry.station.id, verdictsHash, after);
  }

  /** The greatest net loss first. */
  async totals(): Promise<ProgrammeChange[]> {
    const changes = ({ station, stays }: Member): boolean => !stays || this.#after.has(station.id);
    const touched = [...groupsBy(this.#members, 'programme').values()].filter(({ members }) => members.some(changes));
    const totals = await mapAsDone(touched, PROGRAMMES_AT_ONCE, async ({ name, members }) => {
      const country = await this.store.countries.of(this.baseline.dataset);
      const now = await this.#cellsNow(country, members);
      const after = members.flatMap((member) => {
        const cells = member.stays ? (this.#after.get(member.station.id) ?? now.get(member)) : undefined;
        return cells ? onLattice(country.layers.grid, cells) : [];
      });
      const sets = { layers: country.layers, before: [...now.values()], after };
      const stations = members.filter(changes).map(({ station }) => station);
      return {
        programme: name,
        stationIds: [...new Set(stations.sort(byId).map(({ id }) => id))],
        ...(await this.store.run('change', sets, this.baseline.sources.call.signal)),
      };
    });
    return totals.sort((a, b) => b.lost.areaKm2 - a.lost.areaKm2);
  }

  async #add(stationId: string, verdictsHash: string, raster: VerdictRaster): Promise<void> {
    if (!this.#members.some(({ station, stays }) => stays && station.id === stationId)) return;
    this.#after.set(stationId, await this.store.cellsOfRaster(verdictsHash, () => raster));
  }

  /** A station that is not current is judged anew, as the rest of the what-if does. */
  async #cellsNow(country: Country, members: readonly Member[]): Promise<Map<Member, CellSet>> {
    const { store, baseline } = this;
    const recorded = members.flatMap((member) => {
      const evaluation = member.entry?.evaluation;
      return evaluation?.inputsHash === inputsHash(baseline.scenarioOf(member.station)) ? { member, evaluation } : [];
    });
    const areas = recorded.map(({ evaluation }) => evaluation);
    const sets = await store.cellsOf(country, areas, baseline.sources.call);
    const cells = new Map(recorded.map(({ member }, i) => [member, sets[i]]));
    for (const member of members.filter((each) => !cells.has(each))) {
      const coverage = member.entry && (await baseline.coverageOf(member.entry));
      if (!coverage) continue;
      cells.set(
        member,
        onLattice(country.layers.grid, await store.cellsOfRaster(coverage.verdictsHash, coverage.raster)),
      );
    }
    return cells;
  }
}
