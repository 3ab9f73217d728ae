import type { ComponentChildren, VNode } from 'preact';
import type { ChangeView } from '../../src/views';
import { stationAddress } from '../state/address';
import { type Format, nameIn, useFormat, useWords } from '../state/language';
import { Link } from './link';
import { STATION_WORDS } from './station-words';

export const ACTIONS = {
  created: { en: 'Station added', sl: 'Postaja dodana' },
  updated: { en: 'Station revised', sl: 'Postaja spremenjena' },
  revoked: { en: 'Station revoked', sl: 'Postaja preklicana' },
  reinstated: { en: 'Station reinstated', sl: 'Postaja obnovljena' },
  started: { en: 'Decision came into force', sl: 'Odločba je začela veljati' },
  expired: { en: 'Decision expired', sl: 'Odločba je prenehala veljati' },
  determined: { en: 'Area determined', sl: 'Območje določeno' },
  'basis-changed': { en: 'Terrain or method changed', sl: 'Spremenjeni prostorski podatki ali metoda' },
  retried: { en: 'Calculation tried again', sl: 'Izračun ponovljen' },
};

const WORDS = {
  entry: { en: 'Entry', sl: 'Zapis' },
  undoes: { en: 'undoes entry', sl: 'razveljavlja zapis' },
};

const RECORD_IDS = ['determinationId', 'evaluationId'];

interface ChangesProps {
  readonly changes: readonly ChangeView[];
  readonly of: string;
  /** What can be done with an entry. */
  readonly controls?: (change: ChangeView) => ComponentChildren;
}

/** Entries of the audit trail. Those of another station than `of` link to it. */
export function Changes({ changes, of, controls }: ChangesProps): VNode {
  const [actions, words, format] = [useWords(ACTIONS), useWords(WORDS), useFormat()];
  return (
    <ol class="timeline">
      {changes.map((change) => {
        const { sequence, action, stationId, time, actor, reason, fields, undoes } = change;
        return (
          <li key={sequence}>
            <strong>{nameIn(actions, action)}</strong>{' '}
            {stationId !== '' && stationId !== of && <Link to={stationAddress(stationId)}>{stationId}</Link>}
            <p class="muted">
              {words.entry} {sequence} · {format.time(time)} · {actor}
              {undoes !== undefined && ` · ${words.undoes} ${undoes}`}
            </p>
            {reason && <p>{reason}</p>}
            {action !== 'created' && <FieldChanges fields={fields} />}
            {controls?.(change)}
          </li>
        );
      })}
    </ol>
  );
}

export function FieldChanges({ fields }: Pick<ChangeView, 'fields'>): VNode {
  const [labels, format] = [useWords(STATION_WORDS), useFormat()];
  return (
    <>
      {fields
        .filter(({ field }) => !RECORD_IDS.includes(field))
        .map(({ field, before, after }) => (
          <p>
            {nameIn(labels, field)}: {before && `${valueText(field, before, format)} → `}
            {valueText(field, after, format)}
          </p>
        ))}
    </>
  );
}

const UNITS = { Kw: ' kW', Km2: ' km²', M: ' m', Dbuvm: ' dB(µV/m)', itude: '°' };

function valueText(field: string, text: string, format: Format): string {
  const value = Number(text);
  if (text === '' || text === '[]') return '–';
  if (/^(attenuationDb|night.attenuationDb|effectiveHeightsM)$/.test(field))
    return text.replace(/[[\]]/g, '').replaceAll(',', ' ');
  if (field === 'frequencyHz') return format.frequency({ band: value > 1e7 ? 'fm' : 'mf', frequencyHz: value });
  const unit = Object.entries(UNITS).find(([ending]) => field.endsWith(ending))?.[1];
  return unit === undefined || Number.isNaN(value) ? text : format.short(value) + unit;
}
