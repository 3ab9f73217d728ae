import type { Station } from '@doseg/act';
import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import type { EvaluationView, StatusView } from '../../src/views';
import { Changes } from '../parts/changes';
import { LostAndGained } from '../parts/figures';
import { Field, Form, SubmitOrCancel } from '../parts/form';
import { STATION_WORDS } from '../parts/station-words';
import { useFormat, useWords } from '../state/language';
import { useRights } from '../state/session';
import { useWrite } from '../state/write';
import { Determination } from './determination';
import { DownloadButton } from './downloads';
import type { StoredArea } from './stored-area';

const WORDS = {
  title: { en: 'Determined area', sl: 'Določeno območje' },
  none: { en: 'No area has been determined yet.', sl: 'Območje še ni določeno.' },
  departs: { en: 'Departure from the determined area', sl: 'Odstopanje od določenega območja' },
  causes: { en: 'Caused by', sl: 'Vzroki' },
  draft: { en: 'Draft annex', sl: 'Osnutek priloge' },
  open: { en: 'Determine…', sl: 'Določi območje …' },
  determine: { en: 'Determine', sl: 'Določi območje' },
  consequence: {
    en: (area: string) => `The evaluated ${area} become the station's legal area. The record cannot be deleted.`,
    sl: (area: string) => `Izračunano območje (${area}) postane pravno veljavno. Zapisa ni mogoče izbrisati.`,
  },
};

/** What was decided, how the evaluation departs from it, and the way to decide anew. */
export function LegalArea({ status, area }: { status: StatusView; area: StoredArea }): VNode {
  const [words, may] = [useWords(WORDS), useRights()];
  const { station, departure, state } = status;
  // What is determined is the evaluation that was on the screen when the form opened. The registry refuses an old one.
  const [reviewed, setReviewed] = useState<EvaluationView>();
  if (area.determination) {
    const stands = area.determination.id === status.determination?.id;
    return (
      <Determination
        key={area.determination.id}
        determination={area.determination}
        stationId={station.id}
        stands={stands}
      />
    );
  }

  const awaitsDecision = !status.determination || departure !== undefined;
  const decide = reviewed ? (
    <DetermineForm station={station} evaluation={reviewed} onClose={() => setReviewed(undefined)} />
  ) : (
    <div class="buttons">
      {may.determine && (
        <button
          class={awaitsDecision ? 'primary' : 'quiet'}
          disabled={state !== 'current'}
          onClick={() => setReviewed(area.evaluation)}
        >
          {words.open}
        </button>
      )}
      {awaitsDecision && (
        <DownloadButton area={{ evaluation: area.evaluation.id }} name="annex.pdf" label={words.draft} />
      )}
    </div>
  );
  return (
    <>
      {departure && (
        <>
          <h2>{words.departs}</h2>
          <LostAndGained {...departure} />
          {departure.causes.length > 0 && <h3>{words.causes}</h3>}
          <Changes changes={departure.causes} of={station.id} />
          {decide}
        </>
      )}
      {status.determination ? (
        <Determination
          key={status.determination.id}
          determination={status.determination}
          stationId={station.id}
          stands
        />
      ) : (
        <>
          <h2>{words.title}</h2>
          <p class="muted">{words.none}</p>
        </>
      )}
      {!departure && decide}
    </>
  );
}

function DetermineForm(props: { station: Station; evaluation: EvaluationView; onClose: () => void }): VNode {
  const [words, labels, format] = [useWords(WORDS), useWords(STATION_WORDS), useFormat()];
  const { station, evaluation, onClose } = props;
  const [decisionNumber, setDecisionNumber] = useState(station.decision?.number ?? '');
  const [legalBasis, setLegalBasis] = useState('');
  const write = useWrite(
    '/api/determine',
    { stationId: station.id, evaluationId: evaluation.id, decisionNumber, legalBasis },
    onClose,
  );
  return (
    <Form label={words.determine} onSubmit={write.send} takesFocus>
      <p class="notice">{words.consequence(format.area(evaluation.areaKm2))}</p>
      <Field wide required label={labels.decisionNumber} value={decisionNumber} onValue={setDecisionNumber} />
      <Field wide required label={labels.legalBasis} value={legalBasis} onValue={setLegalBasis} />
      <SubmitOrCancel label={words.determine} write={write} onCancel={onClose} />
    </Form>
  );
}
