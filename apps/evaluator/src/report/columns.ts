import type { Language, Translated } from '@doseg/language';
import type { ReportRow } from '@doseg/proto/evaluator/v1/report';

/** A `word` is one of a fixed list, which a spreadsheet has in its language. */
export type Kind = 'text' | 'word' | 'boolean' | 'date' | 'number' | 'area' | 'count' | 'id' | 'share';

const TABLE: Record<keyof ReportRow, readonly [Kind, en: string, sl: string]> = {
  station: ['text', 'Id', 'Oznaka'],
  name: ['text', 'Name', 'Ime'],
  country: ['text', 'Country', 'Država'],
  band: ['word', 'Band', 'Frekvenčni pas'],
  frequencyMhz: ['number', 'Frequency (MHz)', 'Frekvenca (MHz)'],
  frequencyKhz: ['number', 'Frequency (kHz)', 'Frekvenca (kHz)'],
  programme: ['text', 'Programme', 'Program'],
  holder: ['text', 'Holder', 'Imetnik'],
  decision: ['text', 'Decision', 'Odločba'],
  validFrom: ['date', 'Valid from', 'Velja od'],
  validUntil: ['date', 'Valid until', 'Velja do'],
  validity: ['word', 'Validity', 'Veljavnost'],
  areaKm2: ['area', 'Area (km²)', 'Površina (km²)'],
  areaShare: ['share', 'Share of the territory', 'Delež ozemlja'],
  population: ['count', 'People', 'Prebivalci'],
  populationShare: ['share', 'Share of the people', 'Delež prebivalcev'],
  current: ['boolean', 'Current', 'Ažurno'],
  state: ['word', 'State of the evaluation', 'Stanje izračuna'],
  evaluatedOn: ['date', 'Evaluated on', 'Datum izračuna'],
  legalState: ['word', 'Legal area', 'Določeno območje'],
  legalAreaKm2: ['area', 'Legal area (km²)', 'Določeno območje (km²)'],
  legalAreaShare: ['share', 'Legal share of the territory', 'Delež ozemlja v določenem območju'],
  legalPopulation: ['count', 'People in the legal area', 'Prebivalci v določenem območju'],
  legalPopulationShare: ['share', 'Legal share of the people', 'Delež prebivalcev v določenem območju'],
  legalDecision: ['text', 'Determining decision', 'Odločba o območju'],
  legalBasis: ['text', 'Legal basis', 'Pravna podlaga'],
  determinedOn: ['date', 'Determined on', 'Datum določitve'],
  departs: ['boolean', 'Departs', 'Odstopa'],
  lostKm2: ['area', 'Lost (km²)', 'Izgubljeno (km²)'],
  lostPopulation: ['count', 'People lost', 'Izgubljeni prebivalci'],
  gainedKm2: ['area', 'Gained (km²)', 'Pridobljeno (km²)'],
  gainedPopulation: ['count', 'People gained', 'Pridobljeni prebivalci'],
  latitude: ['number', 'Latitude', 'Zemljepisna širina'],
  longitude: ['number', 'Longitude', 'Zemljepisna dolžina'],
  erpKw: ['number', 'ERP (kW)', 'ERP (kW)'],
  emrpKw: ['number', 'EMRP (kW)', 'EMRP (kW)'],
  antennaHeightM: ['number', 'Antenna height (m)', 'Višina antene (m)'],
  evaluationId: ['id', 'Evaluation', 'Številka izračuna'],
  determinationId: ['id', 'Determination', 'Številka določitve'],
  assumed: ['text', 'Made-up values', 'Izmišljeni podatki'],
  synthetic: ['boolean', 'Synthetic terrain', 'Umetni relief'],
};

const WORDS: Partial<Record<string, Translated>> = {
  true: { en: 'yes', sl: 'da' },
  false: { en: 'no', sl: 'ne' },
  fm: { en: 'FM', sl: 'FM' },
  mf: { en: 'medium wave', sl: 'srednji val' },
  'in-force': { en: 'in force', sl: 'velja' },
  upcoming: { en: 'upcoming', sl: 'še ne velja' },
  expired: { en: 'expired', sl: 'potekla' },
  revoked: { en: 'revoked', sl: 'preklicana' },
  current: { en: 'current', sl: 'ažuren' },
  pending: { en: 'pending', sl: 'v izračunu' },
  parked: { en: 'parked', sl: 'napaka' },
  exempt: { en: 'not evaluated', sl: 'se ne računa' },
  none: { en: 'none', sl: 'ni določeno' },
  determined: { en: 'determined', sl: 'določeno' },
  adopted: { en: 'adopted', sl: 'prevzeto' },
};

export interface Column {
  readonly field: keyof ReportRow;
  readonly kind: Kind;
  readonly heading: Translated;
}

/** In the order of every file. */
export const COLUMNS: readonly Column[] = Object.entries(TABLE).map(([field, [kind, en, sl]]) => ({
  field: field as keyof ReportRow,
  kind,
  heading: { en, sl },
}));

/** A value as a spreadsheet has it. */
export function cellValue(row: ReportRow, { field, kind }: Column, language: Language): string | number | undefined {
  const value = row[field];
  if (value === undefined || (kind !== 'word' && typeof value !== 'boolean')) return value;
  return WORDS[String(value)]?.[language] ?? String(value);
}
