// What stands around both maps of Article 70(3).
import type { Station } from '@doseg/act';
import { type Language, inLanguage } from '@doseg/language';
import type { MapColour } from '@doseg/map-style';
import { type Caption, type LegendEntry, type Shown, footnotesOf } from '../../map/caption';
import { CAPTION_WORDS } from '../../map/caption-words';
import type { Examination } from '../examination';
import { labelOf } from '../sections/figures';

export const WORDS = {
  ...CAPTION_WORDS,
  legalTitle: { en: 'Against the legal area', sl: 'Primerjava z določenim območjem' },
  lossesTitle: { en: 'What other stations would lose', sl: 'Izgube drugih postaj' },
  outside: { en: 'Outside the legal area', sl: 'Zunaj določenega območja' },
  givenUp: { en: 'Given up', sl: 'Opuščeno' },
  inside: { en: 'Covered within it', sl: 'Pokrito znotraj njega' },
  legalLost: { en: 'Lost from legal areas', sl: 'Izgubljeno v določenih območjih' },
  otherLost: { en: 'Other losses', sl: 'Druge izgube' },
  loser: { en: 'Station affected', sl: 'Prizadeta postaja' },
  sums: {
    en: 'The figures are sums: a place counts once for each station. The GeoPackage has every cell.',
    sl: 'Številke so vsote: kraj je štet pri vsaki postaji posebej. Vse celice so v datoteki GeoPackage.',
  },
  entry: { en: 'register entry', sl: 'vpis v register' },
};

export const plain = (colour: MapColour, label: string): LegendEntry => ({ symbol: { colour }, label });

export function frameOf(
  { dataset, version, head }: Examination,
  proposed: readonly Station[],
  shown: Shown,
  language: Language,
): Pick<Caption, 'subtitle' | 'notices' | 'footnotes'> {
  const words = inLanguage(WORDS, language);
  return {
    subtitle: proposed.map((station) => `${labelOf(station, language)} (${station.id})`).join('  ·  '),
    notices: [
      ...(dataset.synthetic ? [words.synthetic] : []),
      ...(proposed.some(({ assumed }) => assumed) ? [words.assumed] : []),
    ],
    footnotes: footnotesOf(dataset, shown, language, `Doseg ${version}, ${words.entry} ${head.sequence}`),
  };
}
