import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import type { StatusView } from '../../src/views';
import type { StudyView } from '../../src/what-if/views';
import { Link } from '../parts/link';
import { Panel } from '../parts/panel';
import { Loaded } from '../parts/states';
import { addressOf, stationAddress, useQuery } from '../state/address';
import { useWords } from '../state/language';
import { useResource } from '../state/resource';
import { DRAFT_FIELDS } from './form/draft';
import { draftOf, newStudy, openedStudy } from './study/study';
import { forgetWorkingCopy } from './study/working-copy';
import { Workbench } from './workbench';

const WORDS = { title: { en: 'What if', sl: 'Kaj če' } };

/** The address says where a study starts: from a saved one, from a station, or from values for the form. */
export function WhatIfPage(): VNode {
  const query = useQuery();
  const typed = Object.fromEntries(DRAFT_FIELDS.flatMap((name) => (name in query ? [[name, query[name] ?? '']] : [])));
  const address = addressOf('/what-if', { study: query.study, from: query.from, ...typed });
  return <Start key={address} address={address} studyId={query.study} from={query.from} typed={typed} />;
}

interface StartProps {
  readonly address: string;
  readonly studyId?: string;
  readonly from?: string;
  readonly typed: Record<string, string>;
}

function Start({ address, studyId, from, typed }: StartProps): VNode {
  const words = useWords(WORDS);
  const saved = useResource<StudyView>(studyId && addressOf('/api/study', { idOrName: studyId }));
  // The station is read once: its etag stands for what the user saw.
  const base = useResource<StatusView>(from && addressOf('/api/station', { stationId: from }));
  const [attempt, setAttempt] = useState(0);
  const awaited = studyId ? saved : from ? base : undefined;
  if (awaited && !awaited.value) {
    return (
      <Panel title={words.title}>
        <Loaded<unknown> resource={awaited}>{() => null}</Loaded>
      </Panel>
    );
  }

  function discard(): void {
    forgetWorkingCopy(address);
    awaited?.retry();
    setAttempt(attempt + 1);
  }
  const start = saved.value ? openedStudy(saved.value) : newStudy({ ...(base.value && draftOf(base.value)), typed });
  const station = base.value?.station;
  const back = station && <Link to={stationAddress(station.id)}>← {station.name || station.id}</Link>;
  return <Workbench key={attempt} {...{ address, start, back }} title={words.title} onDiscard={discard} />;
}
