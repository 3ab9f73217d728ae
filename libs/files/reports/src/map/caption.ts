import type { AreaDifference, Region } from '@doseg/act';
import { type DatasetInfo, hasSource } from '@doseg/api';
import type { Evaluation, LegalStatus, Summary } from '@doseg/evaluation';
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
import { CAPTION_WORDS } from './caption-words';

export type LineKind = 'border' | 'municipality' | 'contour';

export interface LegendEntry {
  readonly symbol: { readonly colour: MapColour } | { readonly line: LineKind } | 'site' | 'interferer';
  readonly label: string;
  readonly figures?: readonly string[];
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
  { language, legal, difference }: { language: Language; legal?: LegalStatus; difference?: AreaDifference },
): Caption {
  const words = inLanguage(CAPTION_WORDS, language);
  const plain = (colour: MapColour, label = words[colour]): LegendEntry => ({ symbol: { colour }, label });
  const sized = (colour: MapColour, extent: Omit<Region, 'polygons'>, label = words[colour]): LegendEntry =>
    sizedEntry(colour, label, extent, language);
  const period = wanted.band === 'mf' ? (wanted.period ?? 'day') : undefined;
  const rule = legal?.adopted ? [] : [words[period ?? 'fm']];
  const station = [frequencyText(wanted, language), powerText(wanted, language, period), ...rule, wanted.id];
  const heading = {
    title: `${difference ? words.changeTitle : words.title}: ${wanted.name || wanted.id}`,
    subtitle: station.join('  ·  '),
    notices: [
      ...(legal?.status === 'draft' || legal?.status === 'annulled' ? [words[legal.status]] : []),
      ...(legal?.adopted ? [words.adopted] : []),
      ...(dataset.synthetic ? [words.synthetic] : []),
      ...(wanted.assumed ? [words.assumed] : []),
      ...(area.areaKm2 === 0 ? [words.nothing] : []),
    ],
  };
  if (legal?.adopted) {
    return {
      ...heading,
      verdicts: [sized('covered', area, words.adoptedArea), plain('weak', words.rest)],
      signs: [plain('notJudged', words.abroad), ...signsOf(shown, language, { contour: words.adoptedOutline })],
      footnotes: footnotesOf(dataset, shown, language, `Doseg ${summary.version}`),
    };
  }

  const minimum = `${words.below} ${shortText(summary.minimumDbuvm, language, 2)} dB(µV/m)`;
  const origin = `Doseg ${summary.version}, ${words.inputs} ${summary.hashes.inputs.slice(0, 12)}`;
  return {
    ...heading,
    verdicts: difference
      ? [
          sized('lost', difference.lost),
          sized('gained', difference.gained),
          sized('kept', { areaKm2: area.areaKm2 - difference.gained.areaKm2 }),
          plain('interfered'),
        ]
      : [
          sized('covered', area),
          sized('interfered', { areaKm2: summary.interferedKm2 }),
          { ...plain('weak'), figures: [minimum] },
        ],
    signs: [...(difference ? [plain('weak')] : []), plain('notJudged'), ...signsOf(shown, language)],
    footnotes: footnotesOf(dataset, shown, language, origin),
  };
}

export function sizedEntry(
  colour: MapColour,
  label: string,
  { areaKm2, population }: Omit<Region, 'polygons'>,
  language: Language,
): LegendEntry {
  const people =
    population === undefined ? [] : [`${CAPTION_WORDS.population[language]} ${quantityText(population, 0, language)}`];
  return { symbol: { colour }, label, figures: [areaText(areaKm2, language), ...people] };
}

/** `labels` are for a map on which a sign means something else. */
export function signsOf(
  shown: Shown,
  language: Language,
  labels: { contour?: string; interferer?: string } = {},
): LegendEntry[] {
  const words = { ...inLanguage(CAPTION_WORDS, language), ...labels };
  return [
    ...(shown.sea ? [{ symbol: { colour: 'sea' }, label: words.sea } as const] : []),
    { symbol: 'site', label: words.site },
    ...(shown.interferers ? [{ symbol: 'interferer', label: words.interferer } as const] : []),
    ...shown.lines.map((line) => ({ symbol: { line }, label: words[line] })),
  ];
}

export function footnotesOf(dataset: DatasetInfo, shown: Shown, language: Language, origin: string): string[] {
  const words = inLanguage(CAPTION_WORDS, language);
  const terrain = dataset.sources.filter(({ role }) => role === 'terrain').map(({ name }) => name);
  return [
    [
      words.grid,
      ...(shown.sea && !hasSource(dataset, 'territory') ? [words.paler] : []),
      ...(shown.builtInTowns ? [words.towns] : []),
      ...(shown.allInterfered ? [] : [words.stray]),
    ].join(' '),
    `${origin}. ${words.terrain}: ${terrain.join(', ')}`,
  ];
}
