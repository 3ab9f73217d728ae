import { frequencyText, inLanguage } from '@doseg/language';
import type { Annex } from '../annex';
import { type Block, note, paragraph } from '../blocks';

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
  page: {
    en: (page: number, pages: number) => `Page ${page} of ${pages}`,
    sl: (page: number, pages: number) => `Stran ${page} od ${pages}`,
  },
};

/** The head of the first page, and what repeats on every page. */
export interface Opening {
  readonly kind: string;
  readonly reference: string;
  readonly subject: string;
  readonly station: string;
  readonly blocks: readonly Block[];
  readonly footer: string;
  readonly pageLabel: (page: number, pages: number) => string;
}

export function openingOf({ language, summary, decisionNumber = '', legalBasis }: Annex): Opening {
  const words = inLanguage(WORDS, language);
  const station = summary.parameters;
  const notices = [
    ...(summary.dataset.synthetic ? [words.synthetic] : []),
    ...(station.assumed ? [words.assumed] : []),
  ];
  return {
    kind: words.annex,
    reference: `${words.toDecision} ${decisionNumber || '_'.repeat(24)}`,
    subject: words.subject,
    station: `${station.name || station.id}, ${frequencyText(station, language)}`,
    blocks: [
      ...(notices.length > 0 ? [{ kind: 'notice', text: notices.join('\n') } as const] : []),
      paragraph(words.act),
      ...(legalBasis ? [paragraph(`${words.basis}: ${legalBasis}`)] : []),
      note(words.effect),
    ],
    footer: `Doseg ${summary.version} · ${summary.hashes.inputs.slice(0, 12)} · ${station.id}`,
    pageLabel: words.page,
  };
}
