import {
  MAX_ID_LENGTH,
  MAX_PATTERN_POINTS,
  STATION_RANGES as RANGES,
  type Station,
  type StationChanges,
  isSameSite,
  partsCircleEvenly,
  rotated,
  validStation,
  valueAtAzimuth,
  withChanges,
} from '@doseg/act';
import type { Position } from '@doseg/grid';
import { type Language, inLanguage } from '@doseg/language';
import { type Draft, type DraftFaults, type DraftField, type DraftTexts, provisionalId, textsOf } from './draft';
import { FieldReader } from './field-reader';

const WORDS = {
  country: { en: 'Two letters, such as SI.', sl: 'Dve črki, na primer SI.' },
  uneven: {
    en: (count: number) => `${count} values do not divide the circle evenly. Give 36, one for every 10°.`,
    sl: (count: number) =>
      `Število vrednosti (${count}) ne deli kroga na enake korake. Navedite jih 36, po eno na 10°.`,
  },
};

const TURN = { min: -360, max: 360, unit: 'degrees' };

/** The site and the pattern are there as soon as they can be read, whatever else is wrong. */
export interface ReadDraft {
  readonly texts: DraftTexts;
  readonly faults: DraftFaults;
  readonly site?: Position;
  readonly attenuationDb?: readonly number[];
  readonly station?: Station;
}

/** `index` is the draft's place among those of its option. */
export function readDraft(draft: Draft, index: number, language: Language): ReadDraft {
  const { base, typed } = draft;
  const reader = new FieldReader(textsOf(draft, language), language);
  const { texts, faults } = reader;
  const isSound = (...fields: DraftField[]): boolean => fields.every((field) => faults[field] === undefined);

  const position = reader.position();
  const coordinate = (axis: keyof Position): number => (base && !(axis in typed) ? base[axis] : position[axis]);
  const site = { latitude: coordinate('latitude'), longitude: coordinate('longitude') };
  const attenuationDb = readPattern(reader, 'pattern' in typed ? undefined : base?.attenuationDb);
  const id = reader.text('id', MAX_ID_LENGTH) || provisionalId(index);
  const changes = { ...readNames(reader), ...readTransmitter(reader, draft), ...site, attenuationDb };

  // The altitude of the old site is dropped, and so is not shown.
  const hasLeftAltitude = base !== undefined && !('altitude' in typed) && !isSameSite(base, site);
  const values = { ...(withChanges(base ?? { id }, changes) as object), id };
  return {
    texts: hasLeftAltitude ? { ...texts, altitude: '' } : texts,
    faults,
    site: isSound('latitude', 'longitude') ? site : undefined,
    attenuationDb: isSound('pattern', 'turn') ? attenuationDb : undefined,
    station: Object.keys(faults).length === 0 ? validStation(values, id) : undefined,
  };
}

function readNames(reader: FieldReader): StationChanges {
  const country = reader.text('country').toUpperCase();
  if (!/^([A-Z]{2})?$/.test(country)) reader.faults.country = WORDS.country[reader.language];
  return {
    name: reader.text('name'),
    country,
    'decision.holder': reader.text('holder') || undefined,
    'decision.programme': reader.text('programme') || undefined,
  };
}

function readTransmitter(reader: FieldReader, { base, typed }: Draft): StationChanges {
  const band = reader.texts.band === 'mf' ? 'mf' : 'fm';
  const changes = (field: DraftField): boolean => field in typed || base?.band !== band;
  if (band === 'mf') {
    return {
      band,
      frequencyHz: Math.round(1e3 * reader.number('frequency', RANGES.mfFrequencyKhz)),
      ...(changes('power') && { emrpKw: reader.number('power', RANGES.emrpKw) }),
      ...(changes('height') && { mastHeightM: reader.optionalNumber('height', RANGES.mastHeightM) }),
    };
  }
  return {
    band,
    frequencyHz: Math.round(1e6 * reader.number('frequency', RANGES.fmFrequencyMhz)),
    ...(changes('power') && { erpKw: reader.number('power', RANGES.erpKw) }),
    ...(changes('height') && { antennaHeightM: reader.number('height', RANGES.antennaHeightM) }),
    ...(changes('altitude') && { siteAltitudeM: reader.optionalNumber('altitude', RANGES.siteAltitudeM) }),
  };
}

function readPattern(reader: FieldReader, kept: readonly number[] | undefined): readonly number[] {
  const words = reader.texts.pattern.split(/[\s;]+|,\s+/).filter((word) => word !== '');
  const pattern = kept ?? words.map((word) => reader.number('pattern', RANGES.attenuationDb, word));
  if (!kept && !partsCircleEvenly(words.length)) {
    reader.faults.pattern ??= inLanguage(WORDS, reader.language).uneven(words.length);
  }
  return turned(pattern, reader.optionalNumber('turn', TURN) ?? 0);
}

/** Turning between its points would fill a pattern's nulls, so it first gets points fine enough for the angle. */
function turned(pattern: readonly number[], byDeg: number): readonly number[] {
  const suits = (count: number): boolean => count % pattern.length === 0 && Number.isInteger((byDeg * count) / 360);
  if (pattern.length === 0 || suits(pattern.length)) return rotated(pattern, byDeg);
  const count = [36, 72, 180, 360].find(suits) ?? MAX_PATTERN_POINTS;
  const finer = Array.from({ length: count }, (_, i) => valueAtAzimuth(pattern, (360 * i) / count));
  return rotated(finer, byDeg);
}
