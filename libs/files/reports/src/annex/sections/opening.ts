import { frequencyText, inLanguage } from '@doseg/language';
import type { Annex } from '../annex';
import { note, paragraph } from '../../pdf/blocks';
import type { Opening } from '../../pdf/document';

const WORDS = {
  annex: { en: 'ANNEX', sl: 'PRILOGA' },
  toDecision: {
    en: 'to the decision assigning radio frequencies no.',
    sl: 'k odločbi o dodelitvi radijskih frekvenc št.',
  },
  subject: { en: 'Coverage area of the radio station', sl: 'Območje pokrivanja radijske postaje' },
  act: {
    en:
      'The coverage area is calculated as prescribed by the General Act on the method of determining coverage areas ' +
      'for decisions assigning radio frequencies for analogue broadcasting (Official Gazette of the Republic of ' +
      'Slovenia, no. 32/23; “the General Act”, whose title is translated here unofficially).',
    sl:
      'Območje pokrivanja je izračunano na način, ki ga določa Splošni akt o načinu določanja območij pokrivanja za ' +
      'odločbe o dodelitvi radijskih frekvenc za opravljanje analogne radiodifuzije (Uradni list RS, št. 32/23; v ' +
      'nadaljnjem besedilu: splošni akt).',
  },
  basis: { en: 'Legal basis', sl: 'Pravna podlaga' },
  effect: {
    en: 'This annex is a calculation. It has legal effect only as part of an issued decision.',
    sl: 'Ta priloga je izračun. Pravni učinek ima le kot sestavni del izdane odločbe.',
  },
  synthetic: {
    en: 'The terrain is synthetic. This is not a real coverage area.',
    sl: 'Relief je umetno ustvarjen. To ni dejansko območje pokrivanja.',
  },
  assumed: {
    en: 'Some of this station’s values are made up. The result says nothing about a real licence.',
    sl: 'Nekateri podatki te postaje so izmišljeni. Rezultat ne velja za nobeno dejansko odločbo.',
  },
  draft: {
    en: 'DRAFT: this area has not been determined, and has no legal effect',
    sl: 'OSNUTEK: območje ni določeno in nima pravnega učinka',
  },
  annulled: {
    en: 'ANNULLED: this determination was entered in error, and is not the legal area',
    sl: 'RAZVELJAVLJENO: določitev je bila vpisana pomotoma in ni pravno veljavno območje',
  },
  annulment: {
    en: (reason: string) => `This determination has been annulled. The reason given: ${reason}`,
    sl: (reason: string) => `Ta določitev je razveljavljena. Navedeni razlog: ${reason}`,
  },
  adopted: {
    en: 'This area was adopted from polygons made elsewhere. Doseg did not compute it.',
    sl: 'Območje je prevzeto iz drugje izdelanih poligonov. Ni izračunano s programom Doseg.',
  },
  adoptedEffect: {
    en: 'This annex shows the area as the register holds it. It has legal effect only as part of an issued decision.',
    sl: 'Ta priloga prikazuje območje, kot je vpisano v register. Pravni učinek ima le kot sestavni del izdane odločbe.',
  },
  adoptedFooter: { en: 'Adopted area, not computed by Doseg', sl: 'Prevzeto območje, ni izračunano s programom Doseg' },
};

export function openingOf({ language, summary, legal }: Annex): Opening {
  const words = inLanguage(WORDS, language);
  const { status, adopted, decisionNumber = '', legalBasis, annulmentReason } = legal;
  const station = summary.parameters;
  const notices = [
    ...(adopted ? [words.adopted] : []),
    ...(summary.dataset.synthetic ? [words.synthetic] : []),
    ...(station.assumed ? [words.assumed] : []),
  ];
  const origin = adopted ? words.adoptedFooter : `Doseg ${summary.version} · ${summary.hashes.inputs.slice(0, 12)}`;
  return {
    kind: words.annex,
    reference: `${words.toDecision} ${decisionNumber || '_'.repeat(24)}`,
    subject: words.subject,
    station: `${station.name || station.id}, ${frequencyText(station, language)}`,
    blocks: [
      ...(notices.length > 0 ? [{ kind: 'notice', text: notices.join('\n') } as const] : []),
      ...(annulmentReason ? [paragraph(words.annulment(annulmentReason))] : []),
      ...(adopted ? [] : [paragraph(words.act)]),
      ...(legalBasis ? [paragraph(`${words.basis}: ${legalBasis}`)] : []),
      note(adopted ? words.adoptedEffect : words.effect),
    ],
    banner: status === 'draft' || status === 'annulled' ? words[status] : undefined,
    footer: `${origin} · ${station.id}`,
  };
}
