import { type Language, inLanguage, quantityText } from '@doseg/language';
import type { CoordinatedPlace, CoordinatedStation, Coordination } from '@doseg/proto/evaluator/v1/coordination';
import { byAzimuth } from '../../annex/sections/station';
import { type Block, type Section, note, numbers, paragraph, subheading } from '../../pdf/blocks';
import { COORDINATION_FILE } from '../attachments';
import type { Examination } from '../examination';
import { COORDINATION_WORDS as WORDS } from './coordination-words';
import { dbwText, frequencyOf, labelOf, levelText } from './figures';

const LEAST_PRINTED_RISE_DB = 0.1;

export function coordinationSection({ proposals }: Examination, language: Language): Section {
  const words = inLanguage(WORDS, language);
  if (!proposals.some(({ coordination }) => coordination)) {
    return { title: words.abroad, blocks: [{ kind: 'notice', text: words.mediumWave }] };
  }
  const each = proposals.flatMap(({ station, coordination }) => [
    subheading(labelOf(station, language)),
    ...(coordination
      ? [consultBlocks, stationBlocks, heightBlocks].flatMap((blocksOf) => blocksOf(coordination, language))
      : [paragraph(words.mediumWave)]),
  ]);
  return { title: words.title, blocks: [{ kind: 'notice', text: words.unverified }, paragraph(words.intro), ...each] };
}

function consultBlocks(coordination: Coordination, language: Language): Block[] {
  const words = inLanguage(WORDS, language);
  const { consult, erpDbw, effectiveHeightM, aeronauticalCountries } = coordination;
  const rows = consult.map(({ country, distanceKm, limitKm }) => [
    country,
    ...[distanceKm, limitKm].map((km) => quantityText(km, 1, language)),
  ]);
  const columns = [{ heading: words.country, share: 1 }, numbers(words.border), numbers(words.limitKm)];
  const remarks = [
    ...(Number.isFinite(erpDbw)
      ? [words.basis(dbwText(erpDbw, language), levelText(effectiveHeightM, language, 0))]
      : []),
    ...(aeronauticalCountries.length > 0 ? [words.aeronautical(aeronauticalCountries.join(', '))] : []),
  ];
  return [
    rows.length > 0 ? { kind: 'table', columns, rows, doubled: rows.length > 3 } : paragraph(words.nobody),
    note(remarks.join(' ')),
  ];
}

function isPrinted({ acceptable, places }: CoordinatedStation): boolean {
  const rises = ({ beforeDbuvm = -Infinity, afterDbuvm = -Infinity }: CoordinatedPlace): boolean =>
    afterDbuvm - beforeDbuvm >= LEAST_PRINTED_RISE_DB;
  return !acceptable || places.some(rises);
}

function stationBlocks({ stations }: Coordination, language: Language): Block[] {
  const words = inLanguage(WORDS, language);
  const printed = stations.filter(isPrinted);
  const count = words.count(stations.length, stations.filter(({ acceptable }) => !acceptable).length);
  const rest =
    printed.length < stations.length ? ` ${words.rest(stations.length - printed.length, COORDINATION_FILE)}` : '';
  const columns = [
    { heading: words.station, share: 3.3 },
    numbers(words.frequency, 1.25),
    numbers(words.distance, 1.1),
    numbers(words.azimuth, 1.05),
    ...[words.before, words.after, words.limit].map((heading) => numbers(heading, 0.85)),
    numbers(words.accepted, 1.45),
    numbers(words.cut, 1.05),
  ];
  const rows = printed.flatMap(({ stationId, name, country, frequencyHz, places }) =>
    places.map((place) => [
      place.testPoint ? `${stationId}, ${words.testPoint} ${place.name}` : `${name} (${country})\n${stationId}`,
      frequencyOf(frequencyHz, language),
      quantityText(place.distanceKm, 1, language),
      levelText(place.distanceKm > 0 ? Math.round(place.azimuthDeg) % 360 : undefined, language, 0),
      ...[place.beforeDbuvm, place.afterDbuvm, place.limitDbuvm].map((level) => levelText(level, language, 2)),
      place.acceptable ? words.yes : words.no,
      place.acceptable ? '' : levelText(place.reductionDb, language, 2),
    ]),
  );
  return [
    paragraph(count + rest),
    ...(rows.length > 0 ? [{ kind: 'table', columns, rows } as const, note(words.key)] : []),
  ];
}

function heightBlocks({ effectiveHeights }: Coordination, language: Language): Block[] {
  const words = inLanguage(WORDS, language);
  const missing = effectiveHeights.filter(({ basis }) => basis !== 'terrain').map(({ azimuthDeg }) => `${azimuthDeg}°`);
  const heightsM = effectiveHeights.map(({ heightM }) => Number(heightM.toFixed(0)));
  return [
    ...byAzimuth(words.heights, heightsM, language),
    ...(missing.length > 0 ? [note(words.missing(missing.join(', ')))] : []),
  ];
}
