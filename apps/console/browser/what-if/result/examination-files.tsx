import type { StudyStation, TestPoint } from '@doseg/act';
import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import { Field } from '../../parts/form';
import { TaskState } from '../../parts/states';
import { useLanguage, useWords } from '../../state/language';
import { request } from '../../state/request';
import { saveResponse } from '../../state/save-file';
import { useTask } from '../../state/task';

const WORDS = {
  title: { en: 'The examination', sl: 'Preizkus vloge' },
  about: {
    en: 'Each file is calculated anew, against the register as it is then.',
    sl: 'Vsaka datoteka se izračuna znova, glede na takratno stanje registra.',
  },
  writing: { en: 'Writing the file…', sl: 'Priprava datoteke …' },
  notice: { en: 'T01 notice', sl: 'Priglasitev T01' },
  polarisation: { en: 'Polarisation for the notice', sl: 'Polarizacija za priglasitev' },
  horizontal: { en: 'Horizontal', sl: 'Vodoravna' },
  vertical: { en: 'Vertical', sl: 'Navpična' },
};

export interface ExaminationFilesProps {
  readonly stations: readonly StudyStation[];
  readonly testPoints: readonly TestPoint[];
}

export function ExaminationFiles({ stations, testPoints }: ExaminationFilesProps): VNode {
  const [words, language, task] = [useWords(WORDS), useLanguage(), useTask()];
  const [polarisation, setPolarisation] = useState('H');
  const hasNotice = stations.some(({ station }) => station.band === 'fm' && station.erpKw > 0);
  const labels = {
    'examination.pdf': 'PDF',
    'examination.gpkg': 'GeoPackage',
    ...(hasNotice && { 't01-notice.txt': words.notice }),
  };
  const download = (name: string): void =>
    task.run(async ({ signal }) => {
      const body = { stations, testPoints, name, language, polarisation };
      await saveResponse(await request('/api/examination', { body, signal }));
    });
  return (
    <>
      <h2>{words.title}</h2>
      {hasNotice && (
        <div class="fields">
          <Field
            label={words.polarisation}
            value={polarisation}
            options={{ H: words.horizontal, V: words.vertical }}
            onValue={setPolarisation}
          />
        </div>
      )}
      <div class="buttons small">
        {Object.entries(labels).map(([name, label]) => (
          <button disabled={task.busy} onClick={() => download(name)}>
            {label}
          </button>
        ))}
      </div>
      <TaskState task={task} label={words.writing} />
      <small>{words.about}</small>
    </>
  );
}
