import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import type { StudySummaryView } from '../../../src/what-if/views';
import { Table } from '../../parts/figures';
import { Link } from '../../parts/link';
import { Panel } from '../../parts/panel';
import { Empty, Failure, Loaded } from '../../parts/states';
import { useFormat, useWords } from '../../state/language';
import { requestJson } from '../../state/request';
import { useResource } from '../../state/resource';
import { useRights } from '../../state/session';
import { useTask } from '../../state/task';
import { studyAddress } from './study-bar';

const WORDS = {
  title: { en: 'Saved studies', sl: 'Shranjene študije' },
  back: { en: 'What if', sl: 'Kaj če' },
  about: {
    en: 'Studies are outside the register, and affect nothing. Each is calculated anew when it is opened.',
    sl: 'Študije niso del registra in na nič ne vplivajo. Vsaka se ob odprtju izračuna znova.',
  },
  none: { en: 'No study has been saved.', sl: 'Nobena študija še ni shranjena.' },
  study: { en: 'Study', sl: 'Študija' },
  options: { en: 'Options', sl: 'Različice' },
  stations: { en: 'Stations', sl: 'Postaje' },
  saved: { en: 'Saved', sl: 'Shranjeno' },
  actions: { en: 'Deleting', sl: 'Brisanje' },
  remove: { en: 'Delete…', sl: 'Izbriši …' },
  confirm: { en: 'Delete for good', sl: 'Trajno izbriši' },
  cancel: { en: 'Cancel', sl: 'Prekliči' },
};

const FIRST_STUDIES = 50;

export function StudiesPage(): VNode {
  const [words, format, may, task] = [useWords(WORDS), useFormat(), useRights(), useTask()];
  const studies = useResource<StudySummaryView[]>('/api/studies');
  const [doomedId, setDoomedId] = useState<string>();
  function remove({ id, etag }: StudySummaryView): void {
    setDoomedId(undefined);
    task.run(() => requestJson('/api/delete-study', { body: { id, etag } }).finally(studies.retry));
  }
  const deleting = (study: StudySummaryView): VNode =>
    study.id === doomedId ? (
      <div class="buttons small unwrapped">
        <button onClick={() => remove(study)}>{words.confirm}</button>
        <button onClick={() => setDoomedId(undefined)}>{words.cancel}</button>
      </div>
    ) : (
      <button class="quiet" onClick={() => setDoomedId(study.id)}>
        {words.remove}
      </button>
    );
  return (
    <Panel title={words.title} lead={<Link to="/what-if">← {words.back}</Link>} wide>
      <p class="muted">{words.about}</p>
      {task.fault && <Failure fault={task.fault} />}
      <Loaded resource={studies}>
        {(all) =>
          all.length === 0 ? (
            <Empty title={words.none} />
          ) : (
            <Table
              label={words.title}
              first={FIRST_STUDIES}
              headings={[words.study, words.options, words.stations, words.saved, ...(may.edit ? [words.actions] : [])]}
              rows={all.map((study) => [
                <>
                  <Link to={studyAddress(study)}>{study.name}</Link>
                  <small class="block note">{study.note}</small>
                </>,
                study.optionCount,
                study.stationCount,
                <>
                  {format.time(study.time)}
                  <small class="block">{study.actor}</small>
                </>,
                ...(may.edit ? [deleting(study)] : []),
              ])}
            />
          )
        }
      </Loaded>
    </Panel>
  );
}
