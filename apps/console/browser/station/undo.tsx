import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import type { UndoView } from '../../src/views';
import { Field, Form, SubmitOrCancel } from '../parts/form';
import { TaskState } from '../parts/states';
import { StationChanges } from '../parts/station-changes';
import { STATION_WORDS } from '../parts/station-words';
import { addressOf } from '../state/address';
import { useWords } from '../state/language';
import { requestJson } from '../state/request';
import { useTask } from '../state/task';
import { useWrite } from '../state/write';

const WORDS = {
  open: { en: 'Undo…', sl: 'Razveljavi …' },
  undo: { en: 'Undo', sl: 'Razveljavi' },
  checking: { en: 'Checking…', sl: 'Preverjanje …' },
  what: {
    en: (count: number) =>
      count === 1
        ? 'This puts the station back as it was:'
        : `This puts back all ${count} stations that were changed together:`,
    sl: (count: number) =>
      count === 1 ? 'Postaja se povrne v prejšnje stanje:' : `Povrnejo se vse hkrati spremenjene postaje (${count}):`,
  },
};

/** Takes back the whole write to which an audit entry belongs, after showing what that is. */
export function Undo({ sequence }: { sequence: number }): VNode {
  const [words, labels] = [useWords(WORDS), useWords(STATION_WORDS)];
  const [reason, setReason] = useState('');
  const preview = useTask<UndoView>();
  const write = useWrite('/api/undo', { sequence, reason }, preview.reset);
  const check = (): void => preview.run(({ signal }) => requestJson(addressOf('/api/undo', { sequence }), { signal }));
  if (!preview.result) {
    return (
      <>
        <div class="buttons small">
          <button type="button" onClick={check}>
            {words.open}
          </button>
        </div>
        <TaskState task={preview} label={words.checking} />
      </>
    );
  }
  return (
    <Form label={words.undo} onSubmit={write.send} takesFocus>
      <div class="wide">
        <p>{words.what(preview.result.changes.length)}</p>
        <StationChanges changes={preview.result.changes} />
      </div>
      <Field wide required label={labels.reason} value={reason} onValue={setReason} />
      <SubmitOrCancel label={words.undo} write={write} onCancel={preview.reset} />
    </Form>
  );
}
