import { MAP_COLOURS, type Rgb, cssColour } from '@doseg/map-style';
import type { VNode } from 'preact';
import type { Site } from '../../src/views';
import { BAND_WORDS } from '../parts/station-words';
import { useWords } from '../state/language';
import { CONTOUR_COLOUR, DETERMINED_COLOUR, SITE_COLOURS, siteKind } from './map-styles';

export interface LegendItem {
  readonly label: string;
  readonly colour: string;
  readonly symbol?: 'line' | 'dot' | 'diamond' | 'ring';
}

const WORDS = {
  legend: { en: 'Legend', sl: 'Legenda' },
  covered: { en: 'Covered', sl: 'Pokrito' },
  interfered: { en: 'Interfered', sl: 'Moteno' },
  weak: { en: 'Weak signal', sl: 'Prešibek signal' },
  kept: { en: 'Still covered', sl: 'Ostaja pokrito' },
  lost: { en: 'Lost', sl: 'Izgubljeno' },
  gained: { en: 'Gained', sl: 'Pridobljeno' },
  notJudged: { en: 'Not judged', sl: 'Zunaj izračuna' },
  contour: { en: 'Generalised contour', sl: 'Posplošena kontura' },
  determined: { en: 'Determined contour', sl: 'Določena kontura' },
  adopted: { en: 'Adopted contour', sl: 'Prevzeta kontura' },
  determinedGeneralised: { en: 'Determined contour, generalised', sl: 'Določena kontura, posplošena' },
};

const SITE_WORDS = { ...BAND_WORDS, foreign: { en: 'Foreign station', sl: 'Tuja postaja' } };
const SITE_SYMBOLS = { fm: 'dot', mf: 'diamond', foreign: 'ring' } as const;

export function swatch(label: string, colour: Rgb): LegendItem {
  return { label, colour: cssColour(colour) };
}

export function useLegendItems(): Record<Exclude<keyof typeof WORDS, 'legend'>, LegendItem> {
  const words = useWords(WORDS);
  const area = (kind: keyof typeof MAP_COLOURS & keyof typeof WORDS): LegendItem =>
    swatch(words[kind], MAP_COLOURS[kind]);
  return {
    covered: area('covered'),
    interfered: area('interfered'),
    weak: area('weak'),
    kept: area('kept'),
    lost: area('lost'),
    gained: area('gained'),
    notJudged: area('notJudged'),
    contour: { label: words.contour, colour: CONTOUR_COLOUR, symbol: 'line' },
    determined: { label: words.determined, colour: DETERMINED_COLOUR, symbol: 'line' },
    adopted: { label: words.adopted, colour: DETERMINED_COLOUR, symbol: 'line' },
    determinedGeneralised: { label: words.determinedGeneralised, colour: DETERMINED_COLOUR, symbol: 'line' },
  };
}

/** The kinds of station that are among these. */
export function useSiteLegend(sites: readonly Site[] = []): LegendItem[] {
  const words = useWords(SITE_WORDS);
  return (['fm', 'mf', 'foreign'] as const)
    .filter((kind) => sites.some((site) => siteKind(site) === kind))
    .map((kind) => ({ label: words[kind], colour: SITE_COLOURS[kind], symbol: SITE_SYMBOLS[kind] }));
}

export function Legend({ items }: { items: readonly LegendItem[] }): VNode {
  return (
    <ul class="legend" aria-label={useWords(WORDS).legend}>
      {items.map(({ label, colour, symbol = '' }) => (
        <li>
          <span class={`swatch ${symbol}`} style={{ backgroundColor: colour }} />
          <span class="clipped">{label}</span>
        </li>
      ))}
    </ul>
  );
}
