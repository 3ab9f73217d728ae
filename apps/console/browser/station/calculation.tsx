import type { VNode } from 'preact';
import type { StatusView } from '../../src/views';
import { ServiceText } from '../parts/service-text';
import { Failure } from '../parts/states';
import { useWords } from '../state/language';
import { jobs } from '../state/live';
import { useRights } from '../state/session';
import { useStore } from '../state/store';
import { useWrite } from '../state/write';

const WORDS = {
  first: { en: 'The area is being calculated.', sl: 'Območje je v izračunu.' },
  again: {
    en: 'A change may affect this area, so it is being calculated again.',
    sl: 'Sprememba lahko vpliva na to območje, zato poteka nov izračun.',
  },
  parked: { en: 'The calculation failed.', sl: 'Izračun ni uspel.' },
  retry: { en: 'Calculate again', sl: 'Ponovi izračun' },
};

/** Says why a station's area is not current, if it is not. */
export function Calculation({ status }: { status: StatusView }): VNode | null {
  const [words, may] = [useWords(WORDS), useRights()];
  const { station, state, evaluation, parkedReason } = status;
  const share = useStore(jobs).get(station.id);
  const retry = useWrite('/api/retry', { stationId: station.id });
  if (state === 'pending') {
    const text = evaluation ? words.again : words.first;
    return (
      <div class="notice" role="status">
        {text}
        <progress aria-label={text} value={share} />
      </div>
    );
  }
  if (state !== 'parked') return null;
  return (
    <div class="notice failure" role="alert">
      <strong>{words.parked}</strong>
      <ServiceText text={parkedReason} />
      {may.edit && <button onClick={retry.send}>{words.retry}</button>}
      {retry.fault && <Failure fault={retry.fault} />}
    </div>
  );
}
