import { type Language, inLanguage } from '@doseg/language';
import { note, paragraph } from '../pdf/blocks';
import type { Opening, PdfDocument } from '../pdf/document';
import { examinationAttachments } from './attachments';
import type { Examination, Fits } from './examination';
import type { ExaminationMaps } from './maps/maps';
import { article70Section } from './sections/article-70';
import { briefSection } from './sections/brief';
import { coordinationSection } from './sections/coordination';
import { labelOf } from './sections/figures';
import { fitSection } from './sections/fit';
import { parametersSection } from './sections/parameters';
import { recordSection } from './sections/record';
import { warningsSection } from './sections/warnings';

const WORDS = {
  kind: { en: 'EXAMINATION', sl: 'TEHNIČNI PREIZKUS' },
  reference: {
    en: 'of a proposal against the register of radio stations',
    sl: 'predloga glede na register radijskih postaj',
  },
  added: { en: 'A new radio station', sl: 'Nova radijska postaja' },
  changed: { en: 'A change of the radio station', sl: 'Sprememba radijske postaje' },
  foreign: { en: 'A foreign radio station', sl: 'Tuja radijska postaja' },
  several: { en: 'Radio stations that are on the air together', sl: 'Radijske postaje, ki oddajajo hkrati' },
  more: { en: (count: number) => ` and ${count} more`, sl: (count: number) => ` in še ${count}` },
  figures: {
    en:
      'This examination gives figures. It draws no legal conclusion, and changes neither the register nor any legal ' +
      'area. Areas are calculated as the General Act on the method of determining coverage areas prescribes ' +
      '(Official Gazette of the Republic of Slovenia, no. 32/23).',
    sl:
      'Preizkus navaja izračunane vrednosti. Ne vsebuje pravne presoje in ne spreminja registra ali določenih območij ' +
      'pokrivanja. Območja so izračunana na način, ki ga določa splošni akt o načinu določanja območij pokrivanja ' +
      '(Uradni list RS, št. 32/23).',
  },
  asOf: {
    en: (sequence: number) => `It holds for the register as it stood at entry ${sequence} of its audit trail.`,
    sl: (sequence: number) => `Velja za stanje registra ob vpisu št. ${sequence} v revizijski sledi.`,
  },
  synthetic: {
    en: 'The terrain is synthetic. These are not real coverage areas.',
    sl: 'Relief je umetno ustvarjen. To niso dejanska območja pokrivanja.',
  },
  assumed: {
    en: 'Some of the proposal’s values are made up. The result says nothing about a real licence.',
    sl: 'Nekateri podatki predloga so izmišljeni. Rezultat ne velja za nobeno dejansko odločbo.',
  },
  footer: {
    en: (sequence: number) => `figures, not a decision · register entry ${sequence}`,
    sl: (sequence: number) => `izračun, ne odločba · vpis v register ${sequence}`,
  },
};

const MOST_IN_TITLE = 3;

export function examinationDocument(
  examination: Examination,
  fits: Fits,
  maps: ExaminationMaps,
  language: Language,
): PdfDocument {
  const attachments = examinationAttachments(examination, fits);
  return {
    language,
    version: examination.version,
    keywords: examination.head.hash,
    opening: openingOf(examination, language),
    sections: [
      briefSection(examination, fits, language),
      ...examination.proposals.map((proposal) => parametersSection(proposal, examination, language)),
      article70Section(examination, language),
      ...maps.coverage,
      ...maps.legal,
      coordinationSection(examination, language),
      fitSection(examination, fits, language),
      warningsSection(examination, fits, language),
      recordSection(examination, attachments, language),
    ],
    attachments,
  };
}

function openingOf({ proposals, dataset, head, version }: Examination, language: Language): Opening {
  const words = inLanguage(WORDS, language);
  const stations = proposals.map(({ station }) => station);
  const [{ outcome, replaces }] = proposals;
  const notices = [
    ...(dataset.synthetic ? [words.synthetic] : []),
    ...(stations.some(({ assumed }) => assumed) ? [words.assumed] : []),
  ];
  const named = stations.slice(0, MOST_IN_TITLE).map((station) => labelOf(station, language));
  return {
    kind: words.kind,
    reference: words.reference,
    subject: words[stations.length > 1 ? 'several' : !outcome ? 'foreign' : replaces ? 'changed' : 'added'],
    station: named.join('\n') + (stations.length > named.length ? words.more(stations.length - named.length) : ''),
    blocks: [
      ...(notices.length > 0 ? [{ kind: 'notice', text: notices.join('\n') } as const] : []),
      paragraph(words.figures),
      note(words.asOf(head.sequence)),
    ],
    footer: `Doseg ${version} · ${words.footer(head.sequence)} · ${stations.map(({ id }) => id).join(', ')}`,
  };
}
