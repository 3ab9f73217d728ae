import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import type { AnnulmentView } from '../../src/legal-area-views';
import { Field, Form, SubmitOrCancel } from '../parts/form';
import { STATION_WORDS } from '../parts/station-words';
import { useFormat, useWords } from '../state/language';
import { useWrite } from '../state/write';

const WORDS = {
  open: { en: 'Annul…', sl: 'Razveljavi določitev …' },
  annul: { en: 'Annul', sl: 'Razveljavi določitev' },
  what: {
    en: 'This is for a determination that was entered in error. It stays in the history, marked. The one before it, if there is one, stands again.',
    sl: 'Namenjeno je določitvi, ki je bila vnesena pomotoma. Z oznako ostane v zgodovini. Znova velja prejšnja določitev, če obstaja.',
  },
  annulled: { en: 'Annulled, as entered in error', sl: 'Razveljavljeno zaradi pomotnega vnosa' },
};

export function Annul(props: { stationId: string; determinationId: number }): VNode {
  const [words, labels] = [useWords(WORDS), useWords(STATION_WORDS)];
  const [isOpen, setIsOpen] = useState(false);
  const [reason, setReason] = useState('');
  const write = useWrite('/api/annul', { ...props, reason }, () => setIsOpen(false));
  if (!isOpen) return <button onClick={() => setIsOpen(true)}>{words.open}</button>;
  return (
    <Form label={words.annul} onSubmit={write.send} takesFocus>
      <p class="notice caution">{words.what}</p>
      <Field wide required label={labels.reason} value={reason} onValue={setReason} />
      <SubmitOrCancel label={words.annul} write={write} onCancel={() => setIsOpen(false)} />
    </Form>
  );
}

/** Who annulled a determination, when and why. */
export function Annulment({ actor, time, reason }: AnnulmentView): VNode {
  const [words, format] = [useWords(WORDS), useFormat()];
  return (
    <div class="notice failure">
      <strong>{words.annulled}</strong>
      <p>
        {format.time(time)} · {format.actor(actor)}
      </p>
      <p>{reason}</p>
    </div>
  );
}
