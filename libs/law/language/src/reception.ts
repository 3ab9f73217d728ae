import type { NotExamined, PlaceReception } from '@doseg/act';
import { type Language, type Translated, inLanguage } from './language';
import { quantityText } from './numbers';

const MOST_LISTED = 6;

const PLACE: Record<Exclude<NotExamined['place'], 'judged'>, Translated> = {
  'outside-territory': {
    en: 'The place is outside the territory, where no station is evaluated. This does not say that nothing is received.',
    sl: 'Mesto leži zunaj ozemlja, za katero se računa pokrivanje. To ne pomeni, da tam ni sprejema.',
  },
  'without-terrain': {
    en: 'The place has no terrain, so no station is evaluated there. This does not say that nothing is received.',
    sl: 'Za to mesto ni podatkov o višinah, zato pokrivanje ni izračunano. To ne pomeni, da tam ni sprejema.',
  },
  unknown: {
    en: 'Without the terrain service, it is not known whether the place is in the territory.',
    sl: 'Brez storitve za relief ni znano, ali mesto leži na obravnavanem ozemlju.',
  },
};

const WORDS = {
  foreign: {
    en: (count: string) => `Foreign stations (${count}) count as interferers, but their own reception is not examined.`,
    sl: (count: string) => `Tuje postaje (${count}) so upoštevane kot motilne, njihov sprejem pa ni preverjen.`,
  },
  upcoming: {
    en: (count: string) => `Stations whose decision is not yet in force (${count}) are not examined.`,
    sl: (count: string) => `Postaje, katerih odločba še ne velja (${count}), niso preverjene.`,
  },
  notCurrent: {
    en: (count: string, ids: string) =>
      `Stations that are not current (${count}) count by their last evaluation, or not at all if they have none: ${ids}`,
    sl: (count: string, ids: string) =>
      `Postaje, ki niso ažurne (${count}), so upoštevane po zadnjem izračunu, če ga imajo: ${ids}`,
  },
  assumed: {
    en: 'The register marks some values of these stations as made up.',
    sl: 'Nekateri podatki teh postaj so v registru označeni kot izmišljeni.',
  },
  synthetic: {
    en: 'The terrain is synthetic, so this says nothing about any real place.',
    sl: 'Relief je umetno ustvarjen, zato rezultat ne velja za noben dejanski kraj.',
  },
};

/** Why no station is evaluated at a place, if that is so. */
export function placeNote(place: NotExamined['place'], language: Language): string | undefined {
  return place === 'judged' ? undefined : PLACE[place][language];
}

/** The other things that an answer about a place leaves out, and what is made up in it. */
export function receptionNotes(reception: PlaceReception, language: Language): string[] {
  const words = inLanguage(WORDS, language);
  const { foreignStations, upcomingStations, notCurrent } = reception.notExamined;
  const count = (value: number): string => quantityText(value, 0, language);
  const ids = notCurrent.slice(0, MOST_LISTED).join(', ') + (notCurrent.length > MOST_LISTED ? ', …' : '.');
  return [
    notCurrent.length > 0 && words.notCurrent(count(notCurrent.length), ids),
    foreignStations > 0 && words.foreign(count(foreignStations)),
    upcomingStations > 0 && words.upcoming(count(upcomingStations)),
    [...reception.stations, ...reception.interfered].some(({ assumed }) => assumed) && words.assumed,
    reception.synthetic && words.synthetic,
  ].filter((note) => note !== false);
}
