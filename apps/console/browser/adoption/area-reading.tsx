import { D48_GK, D96_TM, LAEA_EUROPE, WEB_MERCATOR, WGS_84 } from '@doseg/grid';
import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import { Field, Form } from '../parts/form';
import { useWords } from '../state/language';

const WORDS = {
  title: { en: 'How to read the file', sl: 'Način branja datoteke' },
  idField: { en: 'Field of the station’s id', sl: 'Polje z oznako postaje' },
  findId: { en: 'Find it by its values', sl: 'Poišči ga po vrednostih' },
  decisionField: { en: 'Field of the decision number', sl: 'Polje s številko odločbe' },
  fromRegister: { en: 'None: take it from the register', sl: 'Ni ga: vzemi številko iz registra' },
  overrideEpsg: { en: 'Coordinate system', sl: 'Koordinatni sistem' },
  asStated: { en: 'As the file says', sl: 'Kot izhaja iz datoteke' },
  layer: { en: 'Layer, if the file has several', sl: 'Sloj, če jih ima datoteka več' },
  apply: { en: 'Check again', sl: 'Preveri znova' },
};

const UTM_33N = 32_633;

export const SYSTEM_NAMES: Readonly<Record<string, string>> = {
  [D96_TM]: 'D96/TM',
  [D48_GK]: 'D48/GK',
  [WGS_84]: 'WGS 84',
  [UTM_33N]: 'UTM 33N',
  [LAEA_EUROPE]: 'ETRS89-LAEA',
  [WEB_MERCATOR]: 'Web Mercator',
};

export type AreaReading = Partial<Record<'idField' | 'decisionField' | 'overrideEpsg' | 'layer', string>>;

export interface AreaReadingProps {
  readonly reading: AreaReading;
  /** Those of the file. */
  readonly fields: readonly string[];
  readonly onChange: (reading: AreaReading) => void;
}

export function AreaReadingForm({ reading, fields, onChange }: AreaReadingProps): VNode {
  const words = useWords(WORDS);
  const [layer, setLayer] = useState(reading.layer ?? '');
  // A field that was chosen for an earlier file stays in the list, since it is still what is asked for.
  const fieldsWith = (chosen = ''): Record<string, string> =>
    Object.fromEntries([...fields, chosen].filter(Boolean).map((field) => [field, field]));
  const systems = Object.entries(SYSTEM_NAMES).map(([epsg, name]) => [epsg, `${name} (EPSG:${epsg})`] as const);
  const choices = {
    idField: { '': words.findId, ...fieldsWith(reading.idField) },
    decisionField: { '': words.fromRegister, ...fieldsWith(reading.decisionField) },
    overrideEpsg: { '': words.asStated, ...Object.fromEntries(systems) },
  };
  return (
    <Form label={words.title} onSubmit={() => onChange({ ...reading, layer })}>
      {(['idField', 'decisionField', 'overrideEpsg'] as const).map((name) => (
        <Field
          label={words[name]}
          value={reading[name] ?? ''}
          options={choices[name]}
          onValue={(value) => onChange({ ...reading, layer, [name]: value })}
        />
      ))}
      <Field label={words.layer} value={layer} onValue={setLayer} />
      <button>{words.apply}</button>
    </Form>
  );
}
