import type { VNode } from 'preact';
import type { GroupView, GroupsView } from '../../src/programme-views';
import { Link } from '../parts/link';
import { Empty, Failure } from '../parts/states';
import { addressOf, addressWith } from '../state/address';
import { useFormat, useWords } from '../state/language';
import { useResource } from '../state/resource';
import { useAreaKind } from './choices';
import { percent } from './municipalities';
import { Remarks } from './remarks';

const WORDS = {
  programme: { en: 'No station has a programme.', sl: 'Nobena postaja nima programa.' },
  holder: { en: 'No station has a holder.', sl: 'Nobena postaja nima imetnika.' },
  how: {
    en: 'Import a file with the ids and a column named programme or holder.',
    sl: 'Uvozite datoteko z oznakami postaj in stolpcem Program ali Imetnik.',
  },
  about: {
    en: 'The share and the number of people reached, each counted once.',
    sl: 'Delež in število pokritih prebivalcev; vsak je štet enkrat.',
  },
  stations: { en: 'Transmitters', sl: 'Oddajniki' },
  people: { en: 'population', sl: 'prebivalcev' },
  losses: { en: "Programmes' net losses", sl: 'Neto izgube programov' },
  lossesAbout: {
    en: 'A programme loses only what none of its transmitters still covers.',
    sl: 'Program izgubi le tisto, česar ne pokriva več noben od njegovih oddajnikov.',
  },
  netLoss: { en: 'Net loss', sl: 'Neto izguba' },
  stationsLost: { en: 'Lost by its transmitters', sl: 'Izguba njegovih oddajnikov' },
};

export function GroupList({
  groups,
  remarks,
  by,
  label,
}: GroupsView & { by: 'programme' | 'holder'; label: string }): VNode {
  const [words, format, kind] = [useWords(WORDS), useFormat(), useAreaKind()];
  const weightOf = (group: GroupView): number => group[kind].population ?? group[kind].areaKm2;
  if (groups.length === 0) return <Empty title={words[by]}>{words.how}</Empty>;
  return (
    <>
      <Remarks remarks={remarks} />
      {groups[0][kind].population !== undefined && <p class="muted">{words.about}</p>}
      <ul class="rows" aria-label={label}>
        {groups
          .toSorted((a, b) => weightOf(b) - weightOf(a))
          .map(({ name, [kind]: union }) => (
            <li key={name}>
              <Link to={addressWith({ name })} class="row">
                <strong class="clipped">{name}</strong>
                <span class="number">{percent(format, union.populationShare)}</span>
                <span class="muted">
                  {words.stations}: {union.contributions.length} · {format.area(union.areaKm2)}
                </span>
                <span class="muted number">{format.count(union.population)}</span>
              </Link>
            </li>
          ))}
      </ul>
    </>
  );
}

export function NetLoss({ lost, lostByStations }: NonNullable<GroupView['netLoss']>): VNode {
  const [words, format] = [useWords(WORDS), useFormat()];
  const text = ({ areaKm2, population }: typeof lost): string =>
    format.area(areaKm2) + (population === undefined ? '' : `, ${words.people}: ${format.count(population)}`);
  return (
    <span class="more">
      <span class={lost.areaKm2 > 0 ? 'lost' : undefined}>
        {words.netLoss}: {text(lost)}
      </span>
      <span class="muted">
        {words.stationsLost}: {text(lostByStations)}
      </span>
    </span>
  );
}

/** For the review queue: the programmes of the stations that have lost something, the greatest net loss first. */
export function ProgrammeLosses(): VNode | null {
  const words = useWords(WORDS);
  const { value, fault, retry } = useResource<GroupsView>('/api/programmes?scope=departed', { follows: 'register' });
  const losses = (value?.groups ?? [])
    .flatMap(({ name, netLoss }) => (netLoss && netLoss.lostByStations.areaKm2 > 0 ? { name, ...netLoss } : []))
    .sort((a, b) => (b.lost.population ?? b.lost.areaKm2) - (a.lost.population ?? a.lost.areaKm2));
  if (losses.length === 0 && !fault) return null;
  return (
    <>
      <h2>{words.losses}</h2>
      {fault ? <Failure fault={fault} retry={retry} /> : <p class="muted">{words.lossesAbout}</p>}
      <ul class="rows" aria-label={words.losses}>
        {losses.map(({ name, ...netLoss }) => (
          <li key={name}>
            <Link to={addressOf('/programmes', { name })} class="row">
              <strong class="clipped">{name}</strong>
              <NetLoss {...netLoss} />
            </Link>
          </li>
        ))}
      </ul>
    </>
  );
}
