import type { VNode } from 'preact';
import { LostAndGained, Warnings } from '../../parts/figures';
import { useWords } from '../../state/language';
import { AreaDetails, AreaFigures } from '../../station/area-details';
import { Fold } from '../form/fold';
import { Affected } from './affected';
import { Coordination } from './coordination';
import { LegalFigures } from './legal-figures';
import { namesOf } from './names';
import { type Outcome, idOf, objectorsOf } from './outcomes';
import { ProgrammeChanges } from './programme-changes';

const WORDS = {
  own: { en: 'What it would cover', sl: 'Kaj bi pokrivala' },
  foreign: { en: 'A foreign station only interferes.', sl: 'Tuja postaja se upošteva le kot motilna.' },
  against: { en: 'Against the station as it is', sl: 'Glede na sedanje stanje postaje' },
  details: { en: 'Its interferers and municipalities', sl: 'Njene motilne postaje in občine' },
  objectors: {
    en: 'Under GE84, by an unverified method, it would not normally be accepted by',
    sl: 'Po sporazumu GE84 (nepreverjena metoda) predlog praviloma ni sprejemljiv za',
  },
  mediumWave: {
    en: 'Medium wave: harm to stations abroad was not examined.',
    sl: 'Srednji val: motnje postajam v tujini niso bile preverjene.',
  },
};

const MOST_NAMED = 4;

export function OutcomeReport({ outcome }: { outcome: Outcome }): VNode {
  const words = useWords(WORDS);
  const stations = outcome.stations.map(({ station }) => station);
  const objectors = objectorsOf(outcome);
  const suffix = (stationId: string): string => {
    const name = stations.find(({ id }) => id === stationId)?.name ?? '';
    return stations.length > 1 ? `: ${name || stationId}` : '';
  };
  return (
    <>
      {objectors.length > 0 && (
        <p class="notice failure">
          {words.objectors}: {namesOf(objectors, MOST_NAMED)}
        </p>
      )}
      {stations.map(({ id }) => {
        const proposed = outcome.proposed.find((each) => idOf(each) === id);
        return (
          <div class="stack" key={id}>
            <h2>{words.own + suffix(id)}</h2>
            {proposed ? <AreaFigures summary={proposed.area.summary} /> : <p class="muted">{words.foreign}</p>}
            {proposed?.change && <h3>{words.against}</h3>}
            {proposed?.change && <LostAndGained {...proposed.change} />}
            {proposed?.change && <LegalFigures legal={proposed.legal} />}
            {proposed && (
              <Fold summary={words.details}>
                <AreaDetails summary={proposed.area.summary} />
              </Fold>
            )}
          </div>
        );
      })}
      <Affected outcome={outcome} />
      <ProgrammeChanges programmes={outcome.programmes} />
      {outcome.coordination.map((coordination) => (
        <Coordination coordination={coordination} suffix={suffix(coordination.stationId)} />
      ))}
      {stations.some(({ band }) => band === 'mf') && <p class="notice caution">{words.mediumWave}</p>}
      <Warnings warnings={outcome.warnings} />
    </>
  );
}
