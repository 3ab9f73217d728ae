import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import type { StatusView } from '../../src/views';
import { Facts } from '../parts/figures';
import { Field, Form, SubmitOrCancel } from '../parts/form';
import { STATION_WORDS } from '../parts/station-words';
import { type Format, useFormat, useLanguage, useWords } from '../state/language';
import { useRights } from '../state/session';
import { useWrite } from '../state/write';
import { DECISION_FIELDS, type DecisionDraft, decisionOf } from './decision-draft';

const WORDS = {
  title: { en: 'Decision', sl: 'Odločba' },
  none: { en: 'The register has no decision for this station.', sl: 'V registru ni podatkov o odločbi te postaje.' },
  open: { en: 'Edit the decision…', sl: 'Uredi odločbo …' },
  edit: { en: 'Edit the decision', sl: 'Urejanje odločbe' },
  save: { en: 'Save', sl: 'Shrani' },
  dates: {
    en: 'Both days count. Outside them the station interferes with nobody.',
    sl: 'Štejeta oba dneva. Zunaj tega obdobja postaja ne moti drugih.',
  },
};

/** Who holds a station, under which decision and until when. */
export function StationDecision({ status }: { status: StatusView }): VNode {
  const [words, labels, format, may] = [useWords(WORDS), useWords(STATION_WORDS), useFormat(), useRights()];
  // The form keeps the station as it was when it opened, so that another's change in the meantime is not overwritten.
  const [edited, setEdited] = useState<StatusView>();
  const shown = draftOf(status, format);
  return (
    <>
      <h2>{words.title}</h2>
      {edited ? (
        <DecisionForm status={edited} onClose={() => setEdited(undefined)} />
      ) : (
        <>
          {Object.values(shown).some(Boolean) ? (
            <Facts rows={DECISION_FIELDS.map((field) => [labels[`decision.${field}`], shown[field]])} />
          ) : (
            <p class="muted">{words.none}</p>
          )}
          {may.edit && status.validity !== 'revoked' && <button onClick={() => setEdited(status)}>{words.open}</button>}
        </>
      )}
    </>
  );
}

function DecisionForm({ status, onClose }: { status: StatusView; onClose: () => void }): VNode {
  const [words, labels, format, language] = [useWords(WORDS), useWords(STATION_WORDS), useFormat(), useLanguage()];
  const [draft, setDraft] = useState(draftOf(status, format));
  const [reason, setReason] = useState('');
  const [tried, setTried] = useState(false);
  const { decision, faults } = decisionOf(draft, language);
  const station = { ...status.station, decision: Object.keys(decision ?? {}).length > 0 ? decision : undefined };
  const write = useWrite('/api/station', { station, etag: status.etag, reason }, onClose);
  return (
    <Form label={words.edit} onSubmit={() => (decision ? write.send() : setTried(true))} takesFocus>
      {DECISION_FIELDS.map((field) => (
        <Field
          wide={!field.startsWith('valid')}
          label={labels[`decision.${field}`]}
          value={draft[field]}
          fault={tried ? faults[field] : undefined}
          onValue={(value) => setDraft({ ...draft, [field]: value })}
        />
      ))}
      <small>{words.dates}</small>
      <Field wide required label={labels.reason} value={reason} onValue={setReason} />
      <SubmitOrCancel label={words.save} write={write} onCancel={onClose} />
    </Form>
  );
}

function draftOf({ station }: StatusView, format: Format): DecisionDraft {
  const { holder = '', programme = '', number = '', validFrom = '', validUntil = '' } = station.decision ?? {};
  return { holder, programme, number, validFrom: format.date(validFrom), validUntil: format.date(validUntil) };
}
