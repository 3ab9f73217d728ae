import type { ComponentChildren, VNode } from 'preact';
import type { ChangeView } from '../../src/views';
import { stationAddress } from '../state/address';
import { type Format, nameIn, useFormat, useLanguage, useWords } from '../state/language';
import { ACTIONS, reasonText } from './audit-words';
import { Link } from './link';
import { ServiceText } from './service-text';

const WORDS = {
  entry: { en: 'Entry', sl: 'Zapis' },
  undoes: { en: 'undoes entry', sl: 'razveljavlja zapis' },
};

/** Their reason is the registry's own. The calendar's only repeats the action, and is not shown. */
const BY_REGISTRY = ['started', 'expired', 'basis-changed'];
const RECORD_IDS = ['determinationId', 'evaluationId', 'baselineId'];

interface ChangesProps {
  readonly changes: readonly ChangeView[];
  readonly of: string;
  /** What can be done with an entry. */
  readonly controls?: (change: ChangeView) => ComponentChildren;
}

/** Entries of the audit trail. Those of another station than `of` link to it. */
export function Changes({ changes, of, controls }: ChangesProps): VNode {
  const [actions, words, format, language] = [useWords(ACTIONS), useWords(WORDS), useFormat(), useLanguage()];
  return (
    <ol class="timeline">
      {changes.map((change) => {
        const { sequence, action, stationId, time, actor, reason, fields, undoes } = change;
        return (
          <li key={sequence}>
            <strong>{nameIn(actions, action)}</strong>{' '}
            {stationId !== '' && stationId !== of && <Link to={stationAddress(stationId)}>{stationId}</Link>}
            <p class="muted">
              {words.entry} {sequence} · {format.time(time)} · {format.actor(actor)}
              {undoes !== undefined && ` · ${words.undoes} ${undoes}`}
            </p>
            {action === 'basis-changed' && <ServiceText text={reason} />}
            {reason && !BY_REGISTRY.includes(action) && <p>{reasonText(change, language)}</p>}
            {action !== 'created' && <FieldChanges fields={fields} />}
            {controls?.(change)}
          </li>
        );
      })}
    </ol>
  );
}

export function FieldChanges({ fields }: Pick<ChangeView, 'fields'>): VNode {
  const format = useFormat();
  return (
    <>
      {fields
        .filter(({ field }) => !RECORD_IDS.includes(field))
        .map(({ field, before, after }) => (
          <p>
            {format.field(field)}: {before && `${valueText(field, before, format)} → `}
            {valueText(field, after, format)}
          </p>
        ))}
    </>
  );
}

const UNITS = {
  Kw: ' kW',
  Km2: ' km²',
  MsPerM: ' mS/m',
  M: ' m',
  Dbuvm: ' dB(µV/m)',
  Db: ' dB',
  itude: '°',
  ivity: '',
  ivityN: ' N',
};

function valueText(field: string, text: string, format: Format): string {
  const value = Number(text);
  if (text === '' || text === '[]') return '–';
  if (/^(attenuationDb|night.attenuationDb|effectiveHeightsM|method.figures.*)$/.test(field) && text.startsWith('['))
    return text
      .replace(/[[\]]/g, '')
      .replaceAll(',', ' ')
      .replace(/-?[\d.]+/g, (each) => format.short(Number(each)));
  if (field.startsWith('decision.valid')) return format.date(text);
  if (field === 'frequencyHz') return format.frequency({ band: value > 1e7 ? 'fm' : 'mf', frequencyHz: value });
  const unit = Object.entries(UNITS).find(([ending]) => field.endsWith(ending))?.[1];
  return unit === undefined || Number.isNaN(value) ? format.value(field, text) : format.short(value) + unit;
}
