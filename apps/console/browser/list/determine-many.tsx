import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import type { ManyDeterminedView } from '../../src/legal-area-views';
import { Field, Form, SubmitOrCancel } from '../parts/form';
import { Failure } from '../parts/states';
import { STATION_WORDS } from '../parts/station-words';
import { useFormat, useWords } from '../state/language';
import { counts } from '../state/live';
import { requestJson } from '../state/request';
import { useStore } from '../state/store';
import { useTask } from '../state/task';
import { useWrite } from '../state/write';
import { PassedOver } from './passed-over';
import type { Selection } from './selection';

const WORDS = {
  selected: { en: 'Determine the selected', sl: 'Določi izbrane' },
  undetermined: { en: 'Determine all without a legal area', sl: 'Določi vse brez območja' },
  determine: { en: 'Determine', sl: 'Določi območja' },
  consequence: {
    en: 'The evaluated area of each becomes its legal area, under the decision number that it has in the register.',
    sl: 'Izračunano območje vsake od njih postane pravno veljavno, s številko odločbe, ki jo ima v registru.',
  },
  toDetermine: { en: 'Stations to determine', sl: 'Postaj za določitev' },
  done: { en: 'Areas determined', sl: 'Določenih območij' },
  close: { en: 'Close', sl: 'Zapri' },
};

/** Determines many areas in one write, after showing which. */
export function DetermineMany({ selection }: { selection: Selection }): VNode {
  const [words, format] = [useWords(WORDS), useFormat()];
  const { undetermined = 0 } = useStore(counts) ?? {};
  const trial = useTask<ManyDeterminedView>();
  if (trial.result) return <Confirmation trial={trial.result} onDone={selection.clear} onClose={trial.reset} />;

  const stationIds = selection.ids.length > 0 ? selection.ids : undefined;
  const count = stationIds?.length ?? undetermined;
  const start = (): void =>
    trial.run(({ signal }) => requestJson('/api/determine-many/trial', { body: { stationIds }, signal }));
  return (
    <>
      {count > 0 && (
        <button class={stationIds && 'primary'} aria-busy={trial.busy} onClick={start}>
          {stationIds ? words.selected : words.undetermined} ({format.count(count)})
        </button>
      )}
      {trial.fault && <Failure fault={trial.fault} />}
    </>
  );
}

/** Only the stations and evaluations that the trial showed are determined, whatever has changed since. */
function Confirmation(props: { trial: ManyDeterminedView; onDone: () => void; onClose: () => void }): VNode {
  const [words, labels, format] = [useWords(WORDS), useWords(STATION_WORDS), useFormat()];
  const { stationIds, evaluationIds, passedOver } = props.trial;
  const [legalBasis, setLegalBasis] = useState('');
  const write = useWrite<ManyDeterminedView>(
    '/api/determine-many',
    { stationIds, evaluationIds, legalBasis },
    props.onDone,
  );
  const outcome = stationIds.length === 0 ? { stationIds, passedOver: [] } : write.result;
  if (outcome) {
    return (
      <div class="stack confirmation">
        <p class={outcome.stationIds.length > 0 ? 'notice good' : 'notice caution'} role="status">
          {words.done}: {format.count(outcome.stationIds.length)}.
        </p>
        <PassedOver stations={[...passedOver, ...outcome.passedOver]} />
        <button onClick={props.onClose}>{words.close}</button>
      </div>
    );
  }
  return (
    <div class="stack confirmation">
      <p class="notice">
        <strong>
          {words.toDetermine}: {format.count(stationIds.length)}.
        </strong>{' '}
        {words.consequence}
      </p>
      <PassedOver stations={passedOver} />
      <Form label={words.determine} onSubmit={write.send} takesFocus>
        <Field wide required label={labels.legalBasis} value={legalBasis} onValue={setLegalBasis} />
        <SubmitOrCancel label={words.determine} write={write} onCancel={props.onClose} />
      </Form>
    </div>
  );
}
