// A station as it is typed. The server validates it again; this says what is wrong beside the field, in either language.
import { type FmStation, STATION_RANGES as RANGES, type Station, partsCircleEvenly, withChanges } from '@doseg/act';
import type { Range } from '@doseg/fault';
import { type Language, inLanguage, shortText } from '@doseg/language';

export const DRAFT_FIELDS = [
  'id',
  'name',
  'country',
  'band',
  'frequency',
  'latitude',
  'longitude',
  'power',
  'height',
  'altitude',
  'pattern',
] as const;
export type DraftField = (typeof DRAFT_FIELDS)[number];
export type Draft = Readonly<Record<DraftField, string>>;
export type DraftFaults = Partial<Record<DraftField, string>>;

const WORDS = {
  missing: { en: 'Required.', sl: 'Obvezen podatek.' },
  notANumber: { en: 'Not a number.', sl: 'To ni število.' },
  ambiguous: { en: 'Leave out the thousands mark.', sl: 'Izpustite ločilo tisočic.' },
  country: { en: 'Two letters, such as SI.', sl: 'Dve črki, na primer SI.' },
  uneven: {
    en: (count: number) => `${count} values do not divide the circle evenly. Give 36, one for every 10°.`,
    sl: (count: number) =>
      `Število vrednosti (${count}) ne deli kroga na enake korake. Navedite jih 36, po eno na 10°.`,
  },
  range: {
    en: (min: string, max: string) => `From ${min} to ${max}.`,
    sl: (min: string, max: string) => `Od ${min} do ${max}.`,
  },
};

/** 1,500 in English or 1.500 in Slovenian may be either a thousand times the other. */
const MAYBE_THOUSANDS = { en: /^-?[1-9]\d{0,2},\d{3}$/, sl: /^-?[1-9]\d{0,2}\.\d{3}$/ };
const ALL_DECIMALS = 10;

function draftOf(station: Station | undefined, language: Language): Draft {
  const blank = Object.fromEntries(DRAFT_FIELDS.map((field) => [field, ''])) as Draft;
  if (!station) return { ...blank, id: 'proposal', country: 'SI', band: 'fm', power: '1', height: '30' };
  const text = (value: number | undefined): string =>
    value === undefined ? '' : shortText(value, language, ALL_DECIMALS);
  const { id, name, country, band, frequencyHz, latitude, longitude, attenuationDb } = station;
  return {
    ...{ id, name, country, band },
    frequency: text(frequencyHz / (band === 'fm' ? 1e6 : 1e3)),
    latitude: text(latitude),
    longitude: text(longitude),
    power: text(station.band === 'fm' ? station.erpKw : station.emrpKw),
    height: text(station.band === 'fm' ? station.antennaHeightM : station.mastHeightM),
    altitude: text(station.band === 'fm' ? station.siteAltitudeM : undefined),
    pattern: attenuationDb.map(text).join(' '),
  };
}

export function numberOf(text: string): number {
  const plain = text.trim().replace('−', '-').replace(',', '.');
  return /^[-+]?(\d+\.?\d*|\.\d+)$/.test(plain) ? Number(plain) : NaN;
}

/** The form as it is shown. An altitude that was not typed is the stored station's, for as long as that has not moved. */
export function typedDraft(typed: Partial<Draft>, base: Station | undefined, language: Language): Draft {
  const draft = { ...draftOf(base, language), ...typed };
  const altitude =
    'altitude' in typed || heightsAfterMove(draft, base).siteAltitudeM !== undefined ? draft.altitude : '';
  return { ...draft, altitude };
}

function heightsAfterMove(
  draft: Draft,
  base: Station | undefined,
): Pick<FmStation, 'siteAltitudeM' | 'effectiveHeightsM'> {
  if (base?.band !== 'fm') return { effectiveHeightsM: [] };
  return withChanges(base, { latitude: numberOf(draft.latitude), longitude: numberOf(draft.longitude) }) as FmStation;
}

/** What was not typed is taken from `base` to the last digit, with the values that the form does not show. */
export function stationOf(
  typed: Partial<Draft>,
  base: Station | undefined,
  language: Language,
): { station?: Station; faults: DraftFaults } {
  const words = inLanguage(WORDS, language);
  const draft = typedDraft(typed, base, language);
  const faults: DraftFaults = {};
  const read = (field: DraftField, { min, max, unit }: Range, text = draft[field]): number => {
    const value = numberOf(text);
    const mayBeThousands = max >= 1000 && MAYBE_THOUSANDS[language].test(text.trim());
    if (text.trim() === '') faults[field] = words.missing;
    else if (Number.isNaN(value)) faults[field] = words.notANumber;
    else if (mayBeThousands) faults[field] = words.ambiguous;
    else if (value < min || value > max) {
      faults[field] = words.range(
        shortText(min, language),
        shortText(max, language) + (unit === 'degrees' ? '°' : ` ${unit}`),
      );
    }
    return value;
  };
  const optional = (field: DraftField, range: Range): number | undefined =>
    draft[field].trim() === '' ? undefined : read(field, range);
  const keptOr = <Value>(field: DraftField, kept: Value | undefined, typedValue: Value): Value =>
    field in typed || kept === undefined ? typedValue : kept;

  const [fm, mf] = [base?.band === 'fm' ? base : undefined, base?.band === 'mf' ? base : undefined];
  const pattern = draft.pattern.split(/[\s;]+|,\s+/).filter((word) => word !== '');
  const common = {
    id: base?.id ?? draft.id.trim(),
    name: draft.name.trim(),
    country: draft.country.trim().toUpperCase(),
    latitude: keptOr('latitude', base?.latitude, read('latitude', RANGES.latitude)),
    longitude: keptOr('longitude', base?.longitude, read('longitude', RANGES.longitude)),
    attenuationDb: keptOr(
      'pattern',
      base?.attenuationDb,
      pattern.map((word) => read('pattern', RANGES.attenuationDb, word)),
    ),
    minFieldDbuvm: base?.minFieldDbuvm,
    decision: base?.decision,
    assumed: base?.assumed,
  };
  if (common.id === '') faults.id = words.missing;
  if (!/^([A-Z]{2})?$/.test(common.country)) faults.country = words.country;
  if ('pattern' in typed && !partsCircleEvenly(pattern.length)) faults.pattern ??= words.uneven(pattern.length);
  const { siteAltitudeM, effectiveHeightsM } = heightsAfterMove(draft, base);

  const station: Station =
    draft.band === 'mf'
      ? {
          ...mf,
          ...common,
          band: 'mf',
          frequencyHz: Math.round(1e3 * read('frequency', RANGES.mfFrequencyKhz)),
          emrpKw: keptOr('power', mf?.emrpKw, read('power', RANGES.emrpKw)),
          mastHeightM: keptOr('height', mf?.mastHeightM, optional('height', RANGES.mastHeightM)),
        }
      : {
          ...fm,
          ...common,
          band: 'fm',
          frequencyHz: Math.round(1e6 * read('frequency', RANGES.fmFrequencyMhz)),
          erpKw: keptOr('power', fm?.erpKw, read('power', RANGES.erpKw)),
          antennaHeightM: keptOr('height', fm?.antennaHeightM, read('height', RANGES.antennaHeightM)),
          siteAltitudeM: keptOr('altitude', siteAltitudeM, optional('altitude', RANGES.siteAltitudeM)),
          effectiveHeightsM,
        };
  return { station: Object.keys(faults).length === 0 ? station : undefined, faults };
}
