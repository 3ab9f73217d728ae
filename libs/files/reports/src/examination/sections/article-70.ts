import { type Language, inLanguage } from '@doseg/language';
import type { AffectedStation } from '@doseg/proto/evaluator/v1/evaluator';
import type { Extent } from '@doseg/proto/registry/v1/records';
import { type Block, type Section, note, numbers, paragraph, subheading } from '../../pdf/blocks';
import type { Examination, Proposal } from '../examination';
import { ARTICLE_70_WORDS as WORDS } from './article-70-words';
import { extentCells, frequencyOf, labelOf } from './figures';

export function article70Section(examination: Examination, language: Language): Section {
  const words = inLanguage(WORDS, language);
  return {
    title: words.title,
    onHalfPage: true,
    blocks: [
      paragraph(words.intro),
      ...examination.proposals.flatMap((proposal) => [
        subheading(labelOf(proposal.station, language)),
        ...ownBlocks(proposal, language),
      ]),
      subheading(words.losses),
      ...lossBlocks(examination, language),
      ...gainBlocks(examination, language),
      ...programmeBlocks(examination, language),
    ],
  };
}

function ownBlocks({ outcome }: Proposal, language: Language): Block[] {
  const words = inLanguage(WORDS, language);
  if (!outcome) return [paragraph(words.foreign)];
  const { legal, covered, lost, gained } = outcome;
  const { decisionNumber = '', adopted, evaluation } = legal?.determination ?? {};
  const figures: [string, Extent | undefined][] = [
    [words.legal(decisionNumber) + (adopted ? words.adopted : ''), evaluation],
    [words.covered, covered],
    [words.outside, legal?.outside],
    [words.inBaseline, legal?.outsideInBaseline],
    [words.givenUp, legal?.givenUp],
    [words.lostToday, lost],
    [words.gainedToday, gained],
  ];
  const rows = figures.flatMap(([label, extent]) => (extent ? [[label, ...extentCells(extent, language)]] : []));
  const columns = [{ heading: '', share: 3.6 }, numbers(words.area), numbers(words.people)];
  return [{ kind: 'table', columns, rows }, ...(legal ? [] : [note(words.undetermined)])];
}

const nameOf = ({ name, stationId }: AffectedStation): string => (name ? `${name}\n${stationId}` : stationId);

function lossBlocks({ affected, totals }: Examination, language: Language): Block[] {
  const words = inLanguage(WORDS, language);
  const losers = affected.filter(({ lost }) => lost?.areaKm2);
  if (losers.length === 0) return [paragraph(`${words.noLosses(totals.examined)} ${words.notAbroad}`)];
  const cells = (...extents: (Extent | undefined)[]): string[] =>
    extents.flatMap((extent) => extentCells(extent, language));
  const columns = [
    { heading: words.station, share: 2.3 },
    { heading: words.holder, share: 1.9 },
    numbers(words.frequency, 1.1),
    ...[words.now, words.lost, words.ofPeople].map((heading) => numbers(heading)),
    numbers(words.legalLost, 1.1),
    numbers(words.ofPeople),
  ];
  const rows = losers.map((other) => [
    nameOf(other),
    [other.holder, other.determination?.decisionNumber].filter(Boolean).join('\n'),
    frequencyOf(other.frequencyHz, language),
    cells(other.covered)[0],
    ...cells(other.lost, other.legalLost),
  ]);
  const total = [words.total, '', '', '', ...cells(totals.lost, totals.legalLost)];
  return [{ kind: 'table', columns, rows, total }, note(`${words.key} ${words.notAbroad}`)];
}

function gainBlocks({ affected }: Examination, language: Language): Block[] {
  const words = inLanguage(WORDS, language);
  const rows = affected
    .filter(({ gained }) => gained?.areaKm2)
    .map((other) => [nameOf(other), frequencyOf(other.frequencyHz, language), ...extentCells(other.gained, language)]);
  const columns = [
    { heading: words.station, share: 3 },
    ...[words.frequency, words.gained, words.ofPeople].map((each) => numbers(each)),
  ];
  return rows.length > 0 ? [subheading(words.gains), { kind: 'table', columns, rows }] : [];
}

function programmeBlocks({ totals }: Examination, language: Language): Block[] {
  const words = inLanguage(WORDS, language);
  const rows = totals.programmes.map(({ programme, covered, lost, gained }) => [
    programme,
    ...[covered, lost, gained].flatMap((extent) => extentCells(extent, language)),
  ]);
  const figures = [words.now, words.lost, words.gained].flatMap((heading) => [
    numbers(heading),
    numbers(words.ofPeople),
  ]);
  const columns = [{ heading: words.programme, share: 2.4 }, ...figures];
  return rows.length > 0 ? [subheading(words.programmes), { kind: 'table', columns, rows }, note(words.net)] : [];
}
