import type { VNode } from 'preact';
import { Field, type FieldProps } from '../parts/form';
import { BAND_WORDS, STATION_WORDS } from '../parts/station-words';
import { useWords } from '../state/language';
import type { Draft, DraftFaults, DraftField } from './draft';

const WORDS = {
  more: { en: 'Country, altitude and pattern', sl: 'Država, nadmorska višina in diagram' },
  height: { en: 'Above the ground', sl: 'Nad tlemi' },
  altitude: { en: 'Empty: from the terrain', sl: 'Prazno: iz modela višin' },
  pattern: {
    en: 'Attenuation in dB at equal steps from north, with spaces between. Empty: non-directional.',
    sl: 'Slabljenje v dB v enakih korakih od severa, ločeno s presledki. Prazno: neusmerjeno.',
  },
};

export interface DraftFieldsProps {
  readonly draft: Draft;
  readonly faults: DraftFaults;
  readonly isNew: boolean;
  readonly onType: (typed: Partial<Draft>) => void;
}

export function DraftFields({ draft, faults, isNew, onType }: DraftFieldsProps): VNode {
  const [words, labels, bands] = [useWords(WORDS), useWords(STATION_WORDS), useWords(BAND_WORDS)];
  const isFm = draft.band !== 'mf';
  const field = (name: DraftField, label: string, more?: Partial<FieldProps>): VNode => (
    <Field
      label={label}
      value={draft[name]}
      fault={faults[name]}
      onValue={(value) => onType({ [name]: value })}
      {...more}
    />
  );
  return (
    <>
      {field('name', labels.name)}
      {field('id', labels.id, { readOnly: !isNew })}
      {field('band', labels.band, { options: bands })}
      {field('frequency', `${labels.frequencyHz} (${isFm ? 'MHz' : 'kHz'})`)}
      {field('latitude', `${labels.latitude} (°)`)}
      {field('longitude', `${labels.longitude} (°)`)}
      {field('power', `${labels.erpKw} (kW)`)}
      {field('height', `${isFm ? labels.antennaHeightM : labels.mastHeightM} (m)`, { hint: words.height })}
      <details open={!isNew || [faults.country, faults.altitude, faults.pattern].some(Boolean) || undefined}>
        <summary>{words.more}</summary>
        <div class="fields">
          {field('country', labels.country)}
          {isFm && field('altitude', `${labels.siteAltitudeM} (m)`, { hint: words.altitude })}
          {field('pattern', labels.attenuationDb, { wide: true, lines: 2, hint: words.pattern })}
        </div>
      </details>
    </>
  );
}
