import type { Summary } from '@doseg/evaluation';
import { sha256 } from '@doseg/file-io';
import { type Language, inLanguage } from '@doseg/language';
import type { Annex } from '../annex';
import { type Block, type Fact, type Section, paragraph, subheading } from '../../pdf/blocks';

const WORDS = {
  title: { en: 'Reproducing the calculation', sl: 'Ponovljivost izračuna' },
  intro: {
    en: (version: string) =>
      `The area was calculated with Doseg ${version}. The same release, data files, stations and choices give the same ` +
      'verdict in every cell. The SHA-256 hashes below identify them.',
    sl: (version: string) =>
      `Območje je izračunano s programom Doseg ${version}. Z isto različico programa ter istimi podatki, postajami in ` +
      'izbirami je rezultat v vsaki celici enak. Istovetnost se preveri s spodnjimi zgoščenimi vrednostmi SHA-256.',
  },
  adoptedTitle: { en: 'Checking the record', sl: 'Preverljivost zapisa' },
  adoptedIntro: {
    en: (version: string) =>
      `Doseg ${version} did not compute this area. It only counted the cells and the people within its polygons, from ` +
      'the data below. The SHA-256 hashes identify the polygons, that data and those cells.',
    sl: (version: string) =>
      `Območje ni izračunano s programom Doseg ${version}. Program je po spodnjih podatkih le preštel celice in ` +
      'prebivalce znotraj poligonov. Istovetnost poligonov, podatkov in celic se preveri z zgoščenimi vrednostmi SHA-256.',
  },
  polygons: { en: 'Adopted polygons', sl: 'Prevzeti poligoni' },
  cells: { en: 'Cells of the area', sl: 'Celice območja' },
  inputs: { en: 'All inputs', sl: 'Vsi vhodni podatki' },
  dataset: { en: 'Dataset', sl: 'Prostorski podatki' },
  verdicts: { en: 'Verdicts of the cells', sl: 'Rezultat po celicah' },
  files: { en: 'Data files', sl: 'Datoteke s prostorskimi podatki' },
  terrain: { en: 'Elevation model', sl: 'Model višin' },
  sea: { en: 'Sea', sl: 'Morje' },
  territory: { en: 'Territory', sl: 'Ozemlje' },
  population: { en: 'Population', sl: 'Prebivalstvo' },
  municipalities: { en: 'Municipalities', sl: 'Občine' },
  conductivity: { en: 'Ground conductivity', sl: 'Prevodnost tal' },
  places: { en: 'Place names', sl: 'Imena krajev' },
  attached: { en: 'Files attached to this PDF', sl: 'Datoteke, priložene temu dokumentu PDF' },
  vertices: { en: 'Contour', sl: 'Kontura' },
  settlements: { en: 'Settlements', sl: 'Naselja' },
  interferers: { en: 'Interferers', sl: 'Motilne postaje' },
  stations: { en: 'Stations', sl: 'Postaje' },
  summary: { en: 'Summary', sl: 'Povzetek' },
  register: { en: 'Entry in the register', sl: 'Vpis v register' },
  chain: {
    en: (sequence: number) =>
      `This determination is entry ${sequence} of the register's audit trail, whose entries are chained by their hashes. ` +
      'Given the head below, the command “doseg verify --all --head” shows whether this entry or an earlier one has been ' +
      'altered since. It says nothing of later entries.',
    sl: (sequence: number) =>
      `Ta določitev je vpis št. ${sequence} v revizijski sledi registra, katere vpisi so povezani v verigo zgoščenih ` +
      'vrednosti. Ukaz »doseg verify --all --head« s spodnjo vrednostjo pokaže, ali je bil ta ali kateri od prejšnjih ' +
      'vpisov pozneje spremenjen. O poznejših vpisih ne pove ničesar.',
  },
  head: { en: 'Head of the chain', sl: 'Zadnji člen verige' },
};

export function recordSection({ language, summary, attachments, legal: { adopted, chainHead } }: Annex): Section {
  const words = inLanguage(WORDS, language);
  const results: Fact[] = adopted
    ? [
        [words.polygons, summary.hashes.inputs],
        [words.dataset, summary.hashes.dataset],
        [words.cells, summary.hashes.verdicts],
      ]
    : (['inputs', 'dataset', 'verdicts'] as const).map((key) => [words[key], summary.hashes[key]]);
  const attached = (['vertices', 'settlements', 'interferers', 'stations', 'summary'] as const).flatMap(
    (key): Fact[] => {
      const file = attachments[key];
      return file ? [[`${words[key]}: ${file.name}`, sha256(file.bytes)]] : [];
    },
  );
  const entry: Block[] = chainHead
    ? [
        subheading(words.register),
        paragraph(words.chain(chainHead.sequence)),
        { kind: 'hashes', facts: [[words.head, chainHead.hash]] },
      ]
    : [];
  return {
    title: adopted ? words.adoptedTitle : words.title,
    blocks: [
      paragraph((adopted ? words.adoptedIntro : words.intro)(summary.version)),
      { kind: 'hashes', facts: results },
      ...dataFileBlocks(summary.dataset, language),
      subheading(words.attached),
      { kind: 'hashes', facts: attached },
      ...entry,
    ],
  };
}

export function dataFileBlocks({ sources }: Pick<Summary['dataset'], 'sources'>, language: Language): Block[] {
  const words = inLanguage(WORDS, language);
  const facts = sources.map(({ role, name, sha256 }): Fact => [`${words[role]}: ${name}`, sha256]);
  return [subheading(words.files), { kind: 'hashes', facts }];
}
