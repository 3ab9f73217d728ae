import type { StudyStation } from '@doseg/act';
import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import { Field, Form } from '../../parts/form';
import { Failure } from '../../parts/states';
import { STATION_WORDS } from '../../parts/station-words';
import { useWords } from '../../state/language';
import { useWrite } from '../../state/write';
import { isProvisional } from '../form/draft';

const WORDS = {
  add: { en: 'Add to the register', sl: 'Dodaj v register' },
  revise: { en: 'Save the change', sl: 'Shrani spremembo' },
  cancel: { en: 'Cancel', sl: 'Prekliči' },
  missing: { en: 'Required.', sl: 'Obvezen podatek.' },
  provisional: { en: 'That is a provisional identifier.', sl: 'To je začasna oznaka.' },
  effect: {
    en: 'This changes the register, in one write, and the areas that it affects are calculated again.',
    sl: 'S tem se register spremeni v enem zapisu, prizadeta območja pa se izračunajo znova.',
  },
};

export interface RegisterFormProps {
  readonly stations: readonly StudyStation[];
  readonly onDone: (firstId: string) => void;
}

export function RegisterForm({ stations, onDone }: RegisterFormProps): VNode {
  const [words, labels] = [useWords(WORDS), useWords(STATION_WORDS)];
  const [stage, setStage] = useState<'closed' | 'open' | 'tried'>('closed');
  const [typedIds, setTypedIds] = useState<Partial<Record<number, string>>>({});
  const [reason, setReason] = useState('');
  const ids = stations.map(({ station: { id }, etag }, i) => typedIds[i] ?? (!etag && isProvisional(id) ? '' : id));
  const named = stations.map(({ station, etag }, i) => {
    const id = ids[i].trim();
    return { station: { ...station, id, name: station.name || id }, etag };
  });
  const write = useWrite('/api/stations', { stations: named, reason }, () => onDone(named[0].station.id));

  const idFaults = named.map(({ station: { id }, etag }) =>
    id === '' ? words.missing : !etag && isProvisional(id) ? words.provisional : undefined,
  );
  const reasonFault = reason.trim() === '' ? words.missing : undefined;
  const shown = (fault: string | undefined): string | undefined => (stage === 'tried' ? fault : undefined);
  function submit(): void {
    setStage('tried');
    if (![...idFaults, reasonFault].some(Boolean)) write.send();
  }

  const action = stations.every(({ etag }) => etag) ? words.revise : words.add;
  if (stage === 'closed') return <button onClick={() => setStage('open')}>{action}…</button>;
  return (
    <Form label={action} onSubmit={submit} takesFocus>
      {stations.map(
        ({ station, etag }, i) =>
          !etag && (
            <Field
              wide
              label={stations.length > 1 ? `${labels.id}: ${station.name || station.id}` : labels.id}
              value={ids[i]}
              fault={shown(idFaults[i])}
              onValue={(id) => setTypedIds({ ...typedIds, [i]: id })}
            />
          ),
      )}
      <Field wide label={labels.reason} value={reason} fault={shown(reasonFault)} onValue={setReason} />
      <small>{words.effect}</small>
      <div class="buttons">
        <button class="primary" disabled={write.busy}>
          {action}
        </button>
        <button type="button" onClick={() => setStage('closed')}>
          {words.cancel}
        </button>
      </div>
      {write.fault && <Failure fault={write.fault} />}
    </Form>
  );
}
