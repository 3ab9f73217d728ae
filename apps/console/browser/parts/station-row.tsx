import type { ComponentChildren, VNode } from 'preact';
import { standingsOf } from '../../src/station-list';
import type { StatusView } from '../../src/views';
import { useFormat, useWords } from '../state/language';
import { Link } from './link';

const WORDS = {
  pending: { en: 'Calculating', sl: 'V izračunu' },
  parked: { en: 'Failed', sl: 'Napaka' },
  departs: { en: 'Departs', sl: 'Odstopa' },
  determined: { en: 'Determined', sl: 'Določeno' },
  adopted: { en: 'Adopted', sl: 'Prevzeto' },
  foreign: { en: 'Foreign', sl: 'Tuja' },
  upcoming: { en: 'Not yet in force', sl: 'Še ne velja' },
  expired: { en: 'Expired', sl: 'Potekla' },
  revoked: { en: 'Revoked', sl: 'Preklicana' },
};

export function Badges({ status }: { status: StatusView }): VNode {
  const words = useWords(WORDS);
  return (
    <>
      {standingsOf(status).map((kind) => (
        <span class={`badge ${kind}`}>{words[kind]}</span>
      ))}
    </>
  );
}

export function StationRow(props: { status: StatusView; to: string; children?: ComponentChildren }): VNode {
  const format = useFormat();
  const { station, evaluation } = props.status;
  return (
    <Link to={props.to} class="row">
      <strong class="clipped">{station.name || station.id}</strong>
      <span class="number">{format.frequency(station)}</span>
      <span class="muted tagged">
        <span class="clipped">{station.id}</span>
        <Badges status={props.status} />
      </span>
      <span class="muted number">{evaluation && format.area(evaluation.areaKm2)}</span>
      {props.children}
    </Link>
  );
}
