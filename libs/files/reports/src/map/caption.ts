import type { AreaDifference, Region } from '@doseg/act';
import { hasSource } from '@doseg/api';
import type { Evaluation, Summary } from '@doseg/evaluation';
import {
  type Language,
  areaText,
  frequencyText,
  inLanguage,
  powerText,
  quantityText,
  shortText,
} from '@doseg/language';
import type { MapColour } from '@doseg/map-style';

export type LineKind = 'border' | 'municipality' | 'contour';

export interface LegendEntry {
  readonly symbol: { readonly colour: MapColour } | { readonly line: LineKind } | 'site' | 'interferer';
  readonly label: string;
  readonly figures?: string;
}

/** All the words around a map. */
export interface Caption {
  readonly title: string;
  readonly subtitle: string;
  /** What a reader must not miss. They stand on the map itself, so that cropping it does not lose them. */
  readonly notices: readonly string[];
  readonly verdicts: readonly LegendEntry[];
  readonly signs: readonly LegendEntry[];
  readonly footnotes: readonly string[];
}

const WORDS = {
  title: { en: 'Coverage area', sl: 'Območje pokrivanja' },
  changeTitle: { en: 'Change of coverage area', sl: 'Sprememba območja pokrivanja' },
  fm: { en: 'Article 4, ITU-R P.1546', sl: '4. člen, ITU-R P.1546' },
  day: { en: 'Article 3, ITU-R P.368, by day', sl: '3. člen, ITU-R P.368, podnevi' },
  night: { en: 'Article 3, ITU-R P.368, by night', sl: '3. člen, ITU-R P.368, ponoči' },
  covered: { en: 'Covered', sl: 'Pokrito' },
  kept: { en: 'Still covered', sl: 'Ostaja pokrito' },
  lost: { en: 'Lost', sl: 'Izgubljeno' },
  gained: { en: 'Gained', sl: 'Pridobljeno' },
  interfered: { en: 'Interfered', sl: 'Moteno' },
  weak: { en: 'Weak signal', sl: 'Prešibek signal' },
  below: { en: 'below', sl: 'pod' },
  population: { en: 'population', sl: 'št. prebivalcev' },
  notJudged: { en: 'Not judged', sl: 'Zunaj izračuna' },
  sea: { en: 'Sea', sl: 'Morje' },
  site: { en: 'Transmitter', sl: 'Oddajnik' },
  interferer: { en: 'Interferer', sl: 'Motilna postaja' },
  border: { en: 'Border', sl: 'Meja ozemlja' },
  municipality: { en: 'Municipal border', sl: 'Občinska meja' },
  contour: { en: 'Generalised contour', sl: 'Posplošena kontura' },
  synthetic: {
    en: 'SYNTHETIC TERRAIN: not a real coverage area',
    sl: 'UMETNI RELIEF: to ni dejansko območje pokrivanja',
  },
  assumed: { en: "Some of this station's values are made up", sl: 'Nekateri podatki te postaje so izmišljeni' },
  nothing: { en: 'Nothing is covered', sl: 'Nobeno območje ni pokrito' },
  grid: {
    en: 'Grid: D96/TM (EPSG:3794), in km. Cells of 100 m.',
    sl: 'Mreža: D96/TM (EPSG:3794), v km. Celice 100 m.',
  },
  stray: { en: 'Some interfered cells lie beyond the map.', sl: 'Del motenega območja je zunaj karte.' },
  paler: { en: 'Colours are paler at sea.', sl: 'Na morju so barve svetlejše.' },
  towns: { en: 'Towns: GURS, CC BY 4.0.', sl: 'Kraji: GURS, CC BY 4.0.' },
  terrain: { en: 'Terrain', sl: 'Relief' },
  inputs: { en: 'inputs', sl: 'vhodni podatki' },
};

/** What is within the frame, so that the legend explains nothing else. */
export interface Shown {
  readonly lines: readonly LineKind[];
  readonly sea: boolean;
  readonly interferers: boolean;
  readonly builtInTowns: boolean;
  readonly allInterfered: boolean;
}

export function captionOf(
  { scenario: { wanted }, dataset, area }: Evaluation,
  summary: Summary,
  shown: Shown,
  { language, difference }: { language: Language; difference?: AreaDifference },
): Caption {
  const words = inLanguage(WORDS, language);
  const sized = (colour: MapColour, { areaKm2, population }: Omit<Region, 'polygons'>): LegendEntry => {
    const people = population === undefined ? '' : `, ${words.population} ${quantityText(population, 0, language)}`;
    return { ...plain(colour), figures: areaText(areaKm2, language) + people };
  };
  const plain = (colour: MapColour): LegendEntry => ({ symbol: { colour }, label: words[colour] });
  const weak = {
    ...plain('weak'),
    figures: `${words.below} ${shortText(summary.minimumDbuvm, language, 2)} dB(µV/m)`,
  };
  const interfered = sized('interfered', { areaKm2: summary.interferedKm2 });
  const period = wanted.band === 'mf' ? (wanted.period ?? 'day') : undefined;
  const rule = words[period ?? 'fm'];
  const terrain = dataset.sources.filter(({ role }) => role === 'terrain').map(({ name }) => name);

  return {
    title: `${difference ? words.changeTitle : words.title}: ${wanted.name || wanted.id}`,
    subtitle: [frequencyText(wanted, language), powerText(wanted, language, period), rule, wanted.id].join('  ·  '),
    notices: [
      ...(dataset.synthetic ? [words.synthetic] : []),
      ...(wanted.assumed ? [words.assumed] : []),
      ...(area.areaKm2 === 0 ? [words.nothing] : []),
    ],
    verdicts: difference
      ? [
          sized('lost', difference.lost),
          sized('gained', difference.gained),
          sized('kept', { areaKm2: area.areaKm2 - difference.gained.areaKm2 }),
          plain('interfered'),
        ]
      : [sized('covered', area), interfered, weak],
    signs: [
      ...(difference ? [plain('weak')] : []),
      plain('notJudged'),
      ...(shown.sea ? [plain('sea')] : []),
      { symbol: 'site', label: words.site },
      ...(shown.interferers ? [{ symbol: 'interferer', label: words.interferer } as const] : []),
      ...shown.lines.map((line) => ({ symbol: { line }, label: words[line] })),
    ],
    footnotes: [
      [
        words.grid,
        ...(shown.sea && !hasSource(dataset, 'territory') ? [words.paler] : []),
        ...(shown.builtInTowns ? [words.towns] : []),
        ...(shown.allInterfered ? [] : [words.stray]),
      ].join(' '),
      `Doseg ${summary.version}, ${words.inputs} ${summary.hashes.inputs.slice(0, 12)}. ${words.terrain}: ${terrain.join(', ')}`,
    ],
  };
}
