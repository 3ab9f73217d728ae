import { hashOf, sha256 } from '@doseg/file-io';
import { type Language, inLanguage } from '@doseg/language';
import { dataFileBlocks } from '../../annex/sections/record';
import { type Block, type Fact, type Section, paragraph, subheading } from '../../pdf/blocks';
import type { Attachment } from '../../pdf/document';
import type { Examination } from '../examination';

const WORDS = {
  title: { en: 'Reproducing the examination', sl: 'Ponovljivost preizkusa' },
  intro: {
    en: (version: string, revision: number) =>
      `It was calculated with Doseg ${version}, calculation revision ${revision}. The same revision, data, method, ` +
      'register and proposal give the same figures, while the same stations are in force. The SHA-256 hashes below identify them.',
    sl: (version: string, revision: number) =>
      `Izračunano s programom Doseg ${version}, revizija izračuna ${revision}. Z isto revizijo ter istimi podatki, metodo, ` +
      'registrom in predlogom so vrednosti enake, dokler veljajo iste postaje. Istovetnost se preveri s spodnjimi zgoščenimi vrednostmi SHA-256.',
  },
  dataset: { en: 'Dataset', sl: 'Prostorski podatki' },
  method: { en: 'Method: choices and planning figures', sl: 'Metoda: izbire in načrtovalske vrednosti' },
  head: {
    en: (sequence: number) => `Register: head of the chain at entry ${sequence}`,
    sl: (sequence: number) => `Register: člen verige ob vpisu št. ${sequence}`,
  },
  stations: {
    en: 'Each station with the proposal',
    sl: 'Posamezne postaje po predlogu',
  },
  inputs: { en: 'inputs', sl: 'vhodni podatki' },
  verdicts: { en: 'verdicts', sl: 'rezultat' },
  attached: { en: 'Files attached to this PDF', sl: 'Datoteke, priložene temu dokumentu PDF' },
};

export function recordSection(
  examination: Examination,
  attachments: readonly Attachment[],
  language: Language,
): Section {
  const words = inLanguage(WORDS, language);
  const { proposals, affected, dataset, basis, head, version } = examination;
  const hashes = (facts: Fact[]): Block => ({ kind: 'hashes', facts });
  const stations = [...proposals.flatMap(({ outcome }) => outcome ?? []), ...affected].flatMap(
    ({ stationId, inputsHash, verdictsHash }): Fact[] => [
      [`${stationId}: ${words.inputs}`, inputsHash],
      [`${stationId}: ${words.verdicts}`, verdictsHash],
    ],
  );
  return {
    title: words.title,
    blocks: [
      paragraph(words.intro(version, basis.calculationRevision)),
      hashes([
        [words.dataset, dataset.id],
        [words.method, hashOf(basis.method)],
        [words.head(head.sequence), head.hash],
      ]),
      ...(stations.length > 0 ? [subheading(words.stations), hashes(stations)] : []),
      ...dataFileBlocks(dataset, language),
      subheading(words.attached),
      hashes(attachments.map(({ name, bytes }) => [name, sha256(bytes)])),
    ],
  };
}
