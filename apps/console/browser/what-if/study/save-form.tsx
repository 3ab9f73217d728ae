import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import type { StudySummaryView } from '../../../src/what-if/views';
import { Field, Form } from '../../parts/form';
import { Failure } from '../../parts/states';
import { useWords } from '../../state/language';
import { requestJson } from '../../state/request';
import { useTask } from '../../state/task';
import type { Study } from './study';

const WORDS = {
  title: { en: 'Save the study', sl: 'Shrani študijo' },
  name: { en: 'Name of the study', sl: 'Ime študije' },
  note: { en: 'Note for a colleague', sl: 'Opomba za sodelavce' },
  about: {
    en: (labels: string) => `Options to be saved: ${labels}. A study is outside the register, and affects nothing.`,
    sl: (labels: string) => `Shranijo se različice: ${labels}. Študija ni del registra in na nič ne vpliva.`,
  },
  save: { en: 'Save', sl: 'Shrani' },
  saveCopy: { en: 'Save as a new study', sl: 'Shrani kot novo študijo' },
  cancel: { en: 'Cancel', sl: 'Prekliči' },
};

export interface SaveFormProps {
  /** With the form's values among its options. */
  readonly study: Study;
  readonly onSaved: (study: Study & { saved: StudySummaryView }) => void;
  readonly onCancel: () => void;
}

export function SaveForm({ study, onSaved, onCancel }: SaveFormProps): VNode {
  const [words, task] = [useWords(WORDS), useTask()];
  const { saved, options, testPoints } = study;
  const [name, setName] = useState(saved?.name ?? '');
  const [note, setNote] = useState(saved?.note ?? '');
  const save = (replaced?: StudySummaryView): void =>
    task.run(async () => {
      const content = { name, note, testPoints, options: options.map(({ label, stations }) => ({ label, stations })) };
      const body = { ...content, id: replaced?.id, etag: replaced?.etag };
      onSaved({ ...study, saved: await requestJson<StudySummaryView>('/api/study', { body }), hasChanges: false });
    });
  return (
    <Form label={words.title} onSubmit={() => save(saved)} takesFocus>
      <Field wide required label={words.name} value={name} onValue={setName} />
      <Field wide lines={2} label={words.note} value={note} onValue={setNote} />
      <small>{words.about(options.map(({ label }) => label).join(', '))}</small>
      <div class="buttons">
        <button class="primary" disabled={task.busy}>
          {words.save}
        </button>
        {saved && (
          <button type="button" disabled={task.busy} onClick={() => save()}>
            {words.saveCopy}
          </button>
        )}
        <button type="button" onClick={onCancel}>
          {words.cancel}
        </button>
      </div>
      {task.fault && <Failure fault={task.fault} />}
    </Form>
  );
}
