import type { Summary } from '@doseg/evaluation';
import type { MultiPolygon } from '@doseg/grid';
import { type Language, areaText, decimalText, inLanguage, quantityText } from '@doseg/language';
import { verticesOf } from '../../exports/vertex-csv';
import type { Annex } from '../annex';
import { type Block, type Fact, type Section, note, paragraph } from '../../pdf/blocks';

/** About five pages. */
const MOST_PRINTED_VERTICES = 500;

const WORDS = {
  title: { en: 'Coordinates of the generalised contour', sl: 'Koordinate posplošene konture' },
  intro: {
    en:
      'The generalised contour follows the covered cells with fewer vertices, and without small islands and small ' +
      'weak-signal holes. It contains the centre of no interfered cell.',
    sl:
      'Posplošena kontura sledi pokritim celicam z manj lomnimi točkami ter brez majhnih otokov in majhnih vrzeli s ' +
      'prešibkim signalom. Ne zajema središča nobene motene celice.',
  },
  empty: {
    en: 'There is no generalised contour, since nothing is covered.',
    sl: 'Posplošene konture ni, ker ni pokrita nobena celica.',
  },
  tooSmall: {
    en:
      'There is no generalised contour, since no covered patch is large enough for it. ' +
      'The covered area in section 1 still holds: it is that of the cells shown on the map.',
    sl:
      'Posplošene konture ni, ker noben sklenjen del območja pokrivanja zanjo ni dovolj velik. ' +
      'Površina iz 1. razdelka kljub temu velja: to je površina pokritih celic, prikazanih na karti.',
  },
  polygons: { en: 'Polygons', sl: 'Število poligonov' },
  holes: { en: 'Holes', sl: 'Število vrzeli' },
  vertices: { en: 'Vertices', sl: 'Število lomnih točk' },
  givenUp: { en: 'Covered area that it leaves out', sl: 'Pokrita površina, ki je ne zajema' },
  added: { en: 'Area that it takes in, though not covered', sl: 'Nepokrita površina, ki jo zajema' },
  attached: {
    en: (name: string) =>
      `The list of its vertices is too long to print. It is attached to this PDF as ${name}, with each vertex in D96/TM (EPSG:3794) ` +
      'and WGS 84, and is part of this annex.',
    sl: (name: string) =>
      `Seznam lomnih točk je predolg za izpis. S koordinatami v D96/TM (EPSG:3794) in WGS 84 je priložen temu ` +
      `dokumentu PDF kot datoteka ${name}, ki je sestavni del te priloge.`,
  },
  key: {
    en: (name: string) =>
      'Vertices are numbered polygon/ring/vertex. Ring 0 is the outer boundary and the others are holes; each closes ' +
      `on its first vertex. e and n are D96/TM (EPSG:3794), φ and λ are WGS 84. The list is also attached as ${name}.`,
    sl: (name: string) =>
      'Oznaka točke je poligon/obroč/točka. Obroč 0 je zunanja meja, drugi so vrzeli; vsak se zaključi v svoji prvi ' +
      `točki. Koordinati e in n sta v D96/TM (EPSG:3794), φ in λ pa v WGS 84. Seznam je priložen tudi kot ${name}.`,
  },
  adoptedTitle: { en: 'Coordinates of the adopted area', sl: 'Koordinate prevzetega območja' },
  adopted: {
    en: 'The polygons are given as the register holds them, and are not generalised.',
    sl: 'Poligoni so navedeni tako, kot so vpisani v register, in niso posplošeni.',
  },
  vertex: { en: 'Vertex', sl: 'Točka' },
};

export function contourSection(annex: Annex): Section {
  const { language, summary, contour } = annex;
  const words = inLanguage(WORDS, language);
  const size = summary.generalised;
  if (contour.length === 0) {
    return { title: words.title, blocks: [paragraph(summary.areaKm2 === 0 ? words.empty : words.tooSmall)] };
  }
  const facts: Fact[] = [
    [words.givenUp, areaText(size.givenUpKm2, language)],
    [words.added, areaText(size.addedKm2, language)],
  ];
  return { title: words.title, blocks: coordinates(annex, words.intro, size, facts) };
}

export function adoptedContourSection(annex: Annex): Section {
  const words = inLanguage(WORDS, annex.language);
  return { title: words.adoptedTitle, blocks: coordinates(annex, words.adopted, annex.summary.contour, []) };
}

function coordinates(
  { language, contour, attachments }: Annex,
  intro: string,
  size: Summary['contour'],
  more: Fact[],
): Block[] {
  const words = inLanguage(WORDS, language);
  const counts = (['polygons', 'holes', 'vertices'] as const).map((key): Fact => [
    words[key],
    quantityText(size[key], 0, language),
  ]);
  const facts: Block = { kind: 'facts', facts: [...counts, ...more] };
  const { name } = attachments.vertices;
  return size.vertices > MOST_PRINTED_VERTICES
    ? [paragraph(`${intro} ${words.attached(name)}`), facts]
    : [paragraph(intro), facts, note(words.key(name)), vertexTable(contour, language)];
}

function vertexTable(polygons: MultiPolygon, language: Language): Block {
  const decimals = polygons.flat().every((ring) => ring.every(Number.isInteger)) ? 0 : 2;
  const rows = Array.from(
    verticesOf(polygons),
    ({ polygon, ring, vertex, eastingM, northingM, latitude, longitude }) => [
      `${polygon}/${ring}/${vertex}`,
      ...[eastingM, northingM].map((metres) => decimalText(metres, decimals, language)),
      ...[latitude, longitude].map((degrees) => decimalText(degrees, 6, language)),
    ],
  );
  const axes = ['e (m)', 'n (m)', 'φ (°)', 'λ (°)'].map((heading) => ({ heading, share: 1, numeric: true }));
  return {
    kind: 'table',
    columns: [{ heading: WORDS.vertex[language], share: 0.9 }, ...axes],
    rows,
    doubled: true,
  };
}
