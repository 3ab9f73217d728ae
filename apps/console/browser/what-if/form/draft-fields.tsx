import type { VNode } from 'preact';
import { Field, type FieldProps } from '../../parts/form';
import { BAND_WORDS, STATION_WORDS } from '../../parts/station-words';
import { useFormat, useWords } from '../../state/language';
import type { DraftFaults, DraftField, DraftTexts } from './draft';
import { numberOf } from './field-reader';
import { Fold } from './fold';
import { PatternFields } from './pattern-fields';
import type { ReadDraft } from './read-draft';

const WORDS = {
  more: { en: 'Country, identifier, holder and altitude', sl: 'Država, oznaka, imetnik in nadmorska višina' },
  height: { en: 'Above the ground', sl: 'Nad tlemi' },
  altitude: { en: 'Empty: from the terrain', sl: 'Prazno: iz modela višin' },
  country: { en: "For a neighbour's notice: HR, AT…", sl: 'Za priglasitev sosede: HR, AT …' },
  id: { en: 'May be left for later', sl: 'Lahko jo določite pozneje' },
  latitude: { en: `46.1272 or 46°07'38"`, sl: `46,1272 ali 46°07'38"` },
  longitude: { en: '14.5864 or 14 35 11', sl: '14,5864 ali 14 35 11' },
};

const RARER_FIELDS = ['country', 'id', 'holder', 'programme', 'altitude'] as const;

export interface DraftFieldsProps {
  readonly read: ReadDraft;
  /** Those of its faults that are to be shown. */
  readonly faults: DraftFaults;
  readonly isNew: boolean;
  readonly onType: (typed: Partial<DraftTexts>) => void;
}

export function DraftFields({ read, faults, isNew, onType }: DraftFieldsProps): VNode {
  const [words, labels, bands, format] = [useWords(WORDS), useWords(STATION_WORDS), useWords(BAND_WORDS), useFormat()];
  const { texts, site } = read;
  const isFm = texts.band !== 'mf';
  const field = (name: DraftField, label: string, more?: Partial<FieldProps>): VNode => (
    <Field
      label={label}
      value={texts[name]}
      fault={faults[name]}
      onValue={(value) => onType({ [name]: value })}
      {...more}
    />
  );
  // Degrees and minutes are repeated as they were understood.
  const coordinate = (axis: 'latitude' | 'longitude'): VNode =>
    field(axis, labels[axis], {
      hint: site && Number.isNaN(numberOf(texts[axis])) ? `= ${format.fixed(site[axis], 5)}°` : words[axis],
    });
  return (
    <>
      {field('name', labels.name, { wide: true })}
      {field('band', labels.band, { options: bands })}
      {field('frequency', `${labels.frequencyHz} (${isFm ? 'MHz' : 'kHz'})`)}
      {coordinate('latitude')}
      {coordinate('longitude')}
      {field('power', `${labels.erpKw} (kW)`)}
      {field('height', `${isFm ? labels.antennaHeightM : labels.mastHeightM} (m)`, { hint: words.height })}
      <Fold summary={words.more} opens={RARER_FIELDS.some((name) => faults[name])}>
        <div class="fields">
          {field('country', labels.country, { hint: words.country })}
          {field('id', labels.id, isNew ? { hint: words.id } : { readOnly: true })}
          {field('holder', labels['decision.holder'])}
          {field('programme', labels['decision.programme'])}
          {isFm && field('altitude', `${labels.siteAltitudeM} (m)`, { hint: words.altitude })}
        </div>
      </Fold>
      <PatternFields read={read} faults={faults} onType={onType} />
    </>
  );
}
