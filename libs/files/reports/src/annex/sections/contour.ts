import type { MultiPolygon } from '@doseg/grid';
import { type Language, areaText, decimalText, inLanguage, quantityText } from '@doseg/language';
import { verticesOf } from '../../exports/vertex-csv';
import type { Annex } from '../annex';
import { type Block, type Section, note, paragraph } from '../blocks';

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
  vertex: { en: 'Vertex', sl: 'Točka' },
};

export function contourSection({ language, summary, generalised, attachments }: Annex): Section {
  const words = inLanguage(WORDS, language);
  const size = summary.generalised;
  if (generalised.length === 0) {
    return { title: words.title, blocks: [paragraph(summary.areaKm2 === 0 ? words.empty : words.tooSmall)] };
  }
  const facts = [
    ...(['polygons', 'holes', 'vertices'] as const).map(
      (key) => [words[key], quantityText(size[key], 0, language)] as const,
    ),
    [words.givenUp, areaText(size.givenUpKm2, language)] as const,
    [words.added, areaText(size.addedKm2, language)] as const,
  ];
  const { name } = attachments.vertices;
  const blocks: Block[] =
    size.vertices > MOST_PRINTED_VERTICES
      ? [paragraph(`${words.intro} ${words.attached(name)}`), { kind: 'facts', facts }]
      : [paragraph(words.intro), { kind: 'facts', facts }, note(words.key(name)), vertexTable(generalised, language)];
  return { title: words.title, blocks };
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
  const coordinates = ['e (m)', 'n (m)', 'φ (°)', 'λ (°)'].map((heading) => ({ heading, share: 1, numeric: true }));
  return {
    kind: 'table',
    columns: [{ heading: WORDS.vertex[language], share: 0.9 }, ...coordinates],
    rows,
    doubled: true,
  };
}
