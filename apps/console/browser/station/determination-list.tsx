import type { VNode } from 'preact';
import type { DeterminationView, StatusView } from '../../src/views';
import { Link } from '../parts/link';
import { stationAddress } from '../state/address';
import { useFormat, useWords } from '../state/language';
import { Annulment } from './annul';

const WORDS = {
  title: { en: 'Determinations', sl: 'Določitve območja' },
  stands: { en: 'Legal area', sl: 'Veljavno' },
  adopted: { en: 'Adopted: Doseg did not compute it.', sl: 'Prevzeto: Doseg ga ni izračunal.' },
};

/** Every area that a station has been given, the annulled ones too. */
export function DeterminationList(props: { status: StatusView; determinations: readonly DeterminationView[] }): VNode {
  const [words, format] = [useWords(WORDS), useFormat()];
  const { station, determination: standing } = props.status;
  return (
    <>
      <h2>{words.title}</h2>
      <ol class="timeline" aria-label={words.title}>
        {props.determinations.map(({ id, decisionNumber, time, actor, evaluation, adoption, annulment }) => (
          <li key={id}>
            <Link to={stationAddress(station.id, { determination: id })}>
              {annulment ? <s>{decisionNumber}</s> : <strong>{decisionNumber}</strong>}
            </Link>{' '}
            {id === standing?.id && <span class="badge determined">{words.stands}</span>}
            <p class="muted">
              {format.area(evaluation.areaKm2)} · {format.time(time)} · {format.actor(actor)}
            </p>
            {adoption && <p>{words.adopted}</p>}
            {annulment && <Annulment {...annulment} />}
          </li>
        ))}
      </ol>
    </>
  );
}
