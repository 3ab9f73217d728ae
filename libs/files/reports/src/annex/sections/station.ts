import { type FmStation, type MfStation, type Station, isDomestic, valueAtAzimuth } from '@doseg/act';
import { inBatches } from '@doseg/concurrency';
import { type Position, toGridPoint } from '@doseg/grid';
import { type Language, decimalText, frequencyText, inLanguage, powerText, shortText } from '@doseg/language';
import type { Annex } from '../annex';
import { type Block, type Fact, type Section, givenFacts, note, subheading } from '../../pdf/blocks';
import { STATION_WORDS as WORDS } from './station-words';

export function stationSection({ language, summary, legal, attachments }: Annex): Section {
  const options = {
    reception: legal.adopted ? undefined : summary.options.choices.reception,
    file: attachments.stations.name,
  };
  return { title: WORDS.title[language], blocks: stationBlocks(summary.parameters, options, language) };
}

/** `file` is the attachment that holds the station. `reception` is the method's default; without one, no default is given. */
export function stationBlocks(
  station: Station,
  { reception, file }: { reception?: string; file: string },
  language: Language,
): Block[] {
  const words = inLanguage(WORDS, language);
  const { attenuationDb } = station;
  const nightDb = station.band === 'mf' && station.night?.emrpKw ? station.night.attenuationDb : undefined;
  const caption = nightDb ? `${words.plot}; ${words.dashed}` : words.plot;
  const plot = { title: words.pattern, caption, attenuationDb, dashedDb: nightDb };
  const lists = [
    [words.attenuation, attenuationDb],
    [words.nightAttenuation, nightDb ?? []],
    [words.heights, station.band === 'fm' ? station.effectiveHeightsM : []],
  ] as const;
  return [
    { kind: 'facts', facts: stationFacts(station, reception, language), plot },
    ...lists.flatMap(([title, values]) => byAzimuth(title, values, language)),
    ...(lists.some(([, values]) => values.length > PRINTED_AZIMUTHS) ? [note(words.finer(file))] : []),
  ];
}

export function stationFacts(station: Station, reception: string | undefined, language: Language): Fact[] {
  const words = inLanguage(WORDS, language);
  const { decision, attenuationDb } = station;
  const minFieldDbuvm = station.band === 'fm' ? station.minFieldDbuvm : undefined;
  const { eastingM, northingM } = toGridPoint(station);
  return givenFacts([
    [words.id, station.id],
    [words.name, station.name],
    [words.country, isDomestic(station) ? undefined : station.country],
    [words.holder, decision?.holder],
    [words.programme, decision?.programme],
    [words.licence, decision?.number],
    [words.validFrom, dateText(decision?.validFrom, language)],
    [words.validUntil, dateText(decision?.validUntil, language)],
    [words.minimum, minFieldDbuvm === undefined ? undefined : `${shortText(minFieldDbuvm, language, 2)} dB(µV/m)`],
    [words.frequency, frequencyText(station, language)],
    [words.power, powerText(station, language)],
    [words.wgs84, positionText(station, language)],
    [words.d96, `e = ${decimalText(eastingM, 0, language)} m, n = ${decimalText(northingM, 0, language)} m`],
    ...(station.band === 'fm' ? fmFacts(station, reception, language) : mfFacts(station, language)),
    [words.radiation, attenuationDb.some((lossDb) => lossDb !== attenuationDb[0]) ? words.directional : words.round],
    [words.assumed, station.assumed],
  ]);
}

function fmFacts(station: FmStation, reception: string | undefined, language: Language): Fact[] {
  const words = inLanguage(WORDS, language);
  return givenFacts([
    [words.altitude, metres(station.siteAltitudeM, language) ?? (reception && words.fromTerrain)],
    [words.antenna, metres(station.antennaHeightM, language)],
    [words.reception, station.reception ?? reception],
  ]);
}

function mfFacts(station: MfStation, language: Language): Fact[] {
  const words = inLanguage(WORDS, language);
  const { night } = station;
  return givenFacts([
    [words.mast, metres(station.mastHeightM, language)],
    [words.period, words[station.period ?? 'day']],
    [words.nightPower, night && (night.emrpKw > 0 ? powerText(station, language, 'night') : words.silent)],
    [words.syncGroup, station.syncGroup],
    [words.modulationCase, station.modulationCase],
  ]);
}

const PRINTED_AZIMUTHS = 36;

export function byAzimuth(title: string, values: readonly number[], language: Language): Block[] {
  if (values.length === 0) return [];
  const count = Math.min(values.length, PRINTED_AZIMUTHS);
  const entries = Array.from({ length: count }, (_, i) => ({
    heading: `${shortText((360 * i) / count, language, 1)}°`,
    value: shortText(valueAtAzimuth(values, (360 * i) / count), language, 2),
  }));
  const narrow = entries.every(({ heading, value }) => Math.max(heading.length, value.length) <= 4);
  const tables = inBatches(entries, narrow ? 18 : 12).map((part): Block => ({
    kind: 'table',
    columns: part.map(({ heading }) => ({ heading, share: 1, numeric: true })),
    rows: [part.map(({ value }) => value)],
  }));
  return [subheading(title), ...tables];
}

function metres(value: number | undefined, language: Language): string | undefined {
  return value === undefined ? undefined : `${shortText(value, language, 2)} m`;
}

function positionText({ latitude, longitude }: Position, language: Language): string {
  return `φ = ${decimalText(latitude, 6, language)}°, λ = ${decimalText(longitude, 6, language)}°`;
}

function dateText(date: string | undefined, language: Language): string | undefined {
  return language === 'sl' ? date?.split('-').map(Number).reverse().join('. ') : date;
}
