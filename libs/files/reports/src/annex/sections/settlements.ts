import { type Language, inLanguage, quantityText } from '@doseg/language';
import type { CoveredSettlement } from '../../census/settlements';
import { type Block, type Section, note, paragraph } from '../../pdf/blocks';
import type { Annex } from '../annex';
import { alphabetically } from './alphabetically';

/** About twelve pages, and more than Slovenia has. */
const MOST_PRINTED = 10_000;

const WORDS = {
  title: { en: 'Settlements covered', sl: 'Pokrita naselja' },
  none: {
    en: 'No file of settlements was given, so none is listed.',
    sl: 'Datoteka z naselji ni bila podana, zato naselja niso navedena.',
  },
  file: {
    en: (covered: string, all: string) => `Settlements covered: ${covered} of the ${all} in the file of settlements.`,
    sl: (covered: string, all: string) => `Število pokritih naselij: ${covered} od ${all} v datoteki z naselji.`,
  },
  'built-in': {
    en: (covered: string, all: string) =>
      `No file of settlements was given. Only the ${all} towns built into Doseg were examined (GURS, CC BY 4.0), so ` +
      `this is not a full list of settlements. Towns covered: ${covered}.`,
    sl: (covered: string, all: string) =>
      `Datoteka z naselji ni bila podana. Preverjeni so le večji kraji, vgrajeni v program Doseg (skupaj ${all}; GURS, ` +
      `CC BY 4.0), zato seznam naselij ni popoln. Število pokritih krajev: ${covered}.`,
  },
  points: {
    en: 'A settlement given as a point is listed if that point is covered, which need not hold for all of the settlement.',
    sl: 'Naselje, podano s točko, je navedeno, če je ta točka pokrita; to ne pomeni nujno, da je pokrito celotno naselje.',
  },
  polygons: {
    en: 'A settlement given as a polygon is listed if any of its cells is covered, with the covered share of its area.',
    sl: 'Naselje, podano s poligonom, je navedeno, če je pokrita vsaj ena njegova celica; pripisan je pokriti delež površine.',
  },
  grouped: {
    en: 'They are listed by municipality, with their number.',
    sl: 'Naselja so razvrščena po občinah; v oklepaju za imenom občine je njihovo število.',
  },
  attached: {
    en: (name: string) => `The list is attached to this PDF as ${name}, with coordinates.`,
    sl: (name: string) => `Seznam s koordinatami je priložen temu dokumentu PDF kot ${name}.`,
  },
  elsewhere: { en: 'In no municipality', sl: 'Zunaj meja občin' },
};

export function settlementsSection({ language, settlements, attachments }: Annex): Section {
  const words = inLanguage(WORDS, language);
  const { source, examined, covered } = settlements;
  if (source === 'none') return { title: words.title, blocks: [paragraph(words.none)] };
  const count = paragraph(
    words[source](quantityText(covered.length, 0, language), quantityText(examined, 0, language)),
  );
  if (!attachments.settlements) return { title: words.title, blocks: [count] };

  const printed = covered.length <= MOST_PRINTED;
  const key = [
    ...(covered.some(({ share }) => !share) ? [words.points] : []),
    ...(covered.some(({ share }) => share) ? [words.polygons] : []),
    ...(printed && covered.some(({ municipality }) => municipality) ? [words.grouped] : []),
    words.attached(attachments.settlements.name),
  ];
  return { title: words.title, blocks: [count, note(key.join(' ')), ...(printed ? [listOf(covered, language)] : [])] };
}

function listOf(covered: readonly CoveredSettlement[], language: Language): Block {
  const groups = new Map<string | undefined, { name: string; members: CoveredSettlement[] }>();
  for (const settlement of covered.toSorted(alphabetically)) {
    const { id, name = WORDS.elsewhere[language] } = settlement.municipality ?? {};
    const group = groups.get(id) ?? { name, members: [] };
    groups.set(id, group).get(id)?.members.push(settlement);
  }
  const elsewhere = groups.get(undefined);
  groups.delete(undefined);
  return {
    kind: 'names',
    groups: [...[...groups.values()].sort(alphabetically), ...(elsewhere ? [elsewhere] : [])].map(
      ({ name, members }) => ({
        heading: groups.size > 0 ? `${name} (${quantityText(members.length, 0, language)})` : undefined,
        names: members.map(withShare),
      }),
    ),
  };
}

/** Rounding never makes a part look like none, or like the whole. */
function withShare({ name, share }: CoveredSettlement): string {
  if (!share) return name;
  const percent = (100 * share.areaKm2) / share.totalAreaKm2;
  const whole = share.areaKm2 === share.totalAreaKm2;
  return `${name}\u00a0(${percent < 1 ? '<1' : percent > 99 && !whole ? '>99' : Math.round(percent)}\u00a0%)`;
}
