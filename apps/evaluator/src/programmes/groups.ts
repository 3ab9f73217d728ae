import type { Station } from '@doseg/act';
import { Fault } from '@doseg/fault';
import { quoted, someOf, suggestion } from '@doseg/text';

export type NameKind = 'programme' | 'holder';

export interface Group<Member> {
  /** The spelling that most members have. */
  readonly name: string;
  readonly spellings: readonly string[];
  readonly members: readonly Member[];
}

const NAMES_SHOWN = 8;

/** Case, accents and spaces do not count. Other marks do, since "Radio 1" and "Radio 1+" may be two programmes. */
function nameKey(name: string): string {
  return name
    .normalize('NFKD')
    .toLowerCase()
    .replaceAll('đ', 'd')
    .replace(/[\p{M}\p{Cf}\s]/gu, '');
}

/** Empty for a station that has none. */
export function keyOf({ decision }: Station, kind: NameKind): string {
  return nameKey(decision?.[kind] ?? '');
}

/** By the key of each name, in the order of the keys. A station without such a name is in none. */
export function groupsBy<Member extends { readonly station: Station }>(
  members: readonly Member[],
  kind: NameKind,
): Map<string, Group<Member>> {
  const byKey = new Map<string, Member[]>();
  for (const member of members) {
    const key = keyOf(member.station, kind);
    if (key !== '') (byKey.get(key) ?? byKey.set(key, []).get(key))?.push(member);
  }
  const groups = [...byKey].map(([key, some]) => {
    const counts = new Map<string, number>();
    for (const name of some.map(({ station }) => station.decision?.[kind] ?? '')) {
      counts.set(name, (counts.get(name) ?? 0) + 1);
    }
    const spellings = [...counts].sort((a, b) => b[1] - a[1]).map(([name]) => name);
    return [key, { name: spellings[0], spellings, members: some }] as const;
  });
  return new Map(groups.sort(([a], [b]) => a.localeCompare(b, 'en', { numeric: true })));
}

/** Each group once, in the order of the names. */
export function namedGroups<Member>(
  groups: ReadonlyMap<string, Group<Member>>,
  names: readonly string[],
  kind: NameKind,
): Group<Member>[] {
  const known = [...groups.values()].map(({ name }) => name);
  const named = names.map((name) => {
    const group = groups.get(nameKey(name));
    if (group) return group;
    const advice =
      known.length === 0
        ? ` No station has one yet. Give it in the column ${kind}.`
        : suggestion(name, known) || ` The register has ${someOf(known.map(quoted), NAMES_SHOWN)}.`;
    throw new Fault('not-found', `No station in force has the ${kind} ${quoted(name)}.${advice}`);
  });
  return [...new Set(named)];
}

export function chosenStations<Member extends { readonly station: Station }>(
  members: readonly Member[],
  ids: readonly string[],
): Group<Member> {
  const known = members.map(({ station }) => station.id);
  const unknown = ids.find((id) => !known.includes(id));
  if (unknown !== undefined) {
    throw new Fault('not-found', `There is no station ${quoted(unknown)} in force.${suggestion(unknown, known)}`);
  }
  return { name: '', spellings: [], members: members.filter(({ station }) => ids.includes(station.id)) };
}
