import type { Station } from '@doseg/act';
import { canonicalJson } from '@doseg/file-io';
import { type Language, inLanguage } from '@doseg/language';
import { stationBlocks, stationFacts } from '../../annex/sections/station';
import { type Block, type Section, note, subheading } from '../../pdf/blocks';
import { type Examination, type Proposal, describedStation } from '../examination';
import { NONE, labelOf } from './figures';

const WORDS = {
  title: { en: 'Parameters', sl: 'Podatki o postaji' },
  changes: { en: 'Changes against the register', sl: 'Spremembe glede na register' },
  now: { en: 'In the register', sl: 'V registru' },
  proposed: { en: 'Proposed', sl: 'Predlagano' },
  pattern: { en: 'Antenna pattern', sl: 'Sevalni diagram' },
  other: { en: 'another', sl: 'drugačen' },
  above: { en: 'as above', sl: 'kot zgoraj' },
  same: {
    en: 'It takes the place of a station in the register, which has the same parameters above.',
    sl: 'Nadomešča postajo v registru, ki ima enake zgoraj navedene podatke.',
  },
};

export function parametersSection(proposal: Proposal, { basis }: Examination, language: Language): Section {
  const [station, { replaces }] = [describedStation(proposal), proposal];
  const { reception } = basis.method.choices;
  return {
    title: `${WORDS.title[language]}: ${labelOf(station, language)}`,
    blocks: [
      ...stationBlocks(station, { reception, file: 'proposal.json' }, language),
      ...(replaces ? changeBlocks(replaces, station, reception, language) : []),
    ],
  };
}

function changeBlocks(before: Station, after: Station, reception: string, language: Language): Block[] {
  const words = inLanguage(WORDS, language);
  const [now, proposed] = [before, after].map((station) => new Map(stationFacts(station, reception, language)));
  const rows = [...new Set([...now.keys(), ...proposed.keys()])]
    .map((label) => [label, now.get(label) ?? NONE, proposed.get(label) ?? NONE])
    .filter(([, one, other]) => one !== other);
  if (canonicalJson(before.attenuationDb) !== canonicalJson(after.attenuationDb)) {
    rows.push([words.pattern, words.other, words.above]);
  }
  if (rows.length === 0) return [note(words.same)];
  const columns = ['', words.now, words.proposed].map((heading) => ({ heading, share: 1 }));
  return [subheading(words.changes), { kind: 'table', columns, rows }];
}
