import { type Language, inLanguage } from '@doseg/language';
import { FitLimit, type FittedPattern } from '@doseg/proto/evaluator/v1/fit';
import { type Block, type Fact, type Section, givenFacts, subheading } from '../../pdf/blocks';
import type { Examination, Fits, Proposal } from '../examination';
import { dbwText, extentText, labelOf } from './figures';

const WORDS = {
  title: { en: 'The figures in brief', sl: 'Povzetek' },
  covered: { en: 'Would cover', sl: 'Pokrivala bi' },
  foreign: { en: 'not calculated for a foreign station', sl: 'za tujo postajo ni izračunano' },
  outside: { en: 'Of that, outside its legal area', sl: 'Od tega zunaj določenega območja' },
  givenUp: { en: 'Given up of its legal area', sl: 'Opuščeni del določenega območja' },
  consult: { en: 'Countries to consult (GE84)', sl: 'Države za koordinacijo (GE84)' },
  none: { en: 'none', sl: 'nobena' },
  refusing: { en: 'Stations above GE84’s limit (unverified)', sl: 'Postaje nad mejo po GE84 (nepreverjeno)' },
  count: {
    en: (some: number, all: number, abroad: number) => `${some} of ${all}; outside Slovenia: ${abroad}`,
    sl: (some: number, all: number, abroad: number) => `${some} od ${all}; zunaj Slovenije: ${abroad}`,
  },
  abroad: { en: 'Harm abroad', sl: 'Motnje v tujini' },
  notExamined: { en: 'not examined', sl: 'niso bile preverjene' },
  fitted: { en: 'Greatest e.r.p. of the fitted pattern', sl: 'Največja e.r.p. prilagojenega diagrama' },
  useless: { en: 'nothing useful is left', sl: 'ne ostane nič uporabnega' },
  uncut: { en: 'as requested', sl: 'kot je zaprošeno' },
  losers: { en: 'Slovenian stations that would lose', sl: 'Slovenske postaje z izgubo' },
  of: {
    en: (some: number, all: number) => `${some} of ${all} examined`,
    sl: (some: number, all: number) => `${some} od ${all} preverjenih`,
  },
  lost: { en: 'The sum of their losses', sl: 'Vsota njihovih izgub' },
  legalLost: { en: 'Of that, in their legal areas', sl: 'Od tega v njihovih določenih območjih' },
};

export function briefSection({ proposals, affected, totals }: Examination, fits: Fits, language: Language): Section {
  const words = inLanguage(WORDS, language);
  const losers = affected.filter(({ lost }) => lost?.areaKm2).length;
  const others = givenFacts([
    [words.losers, words.of(losers, totals.examined)],
    [words.lost, losers > 0 ? extentText(totals.lost, language) : undefined],
    [words.legalLost, losers > 0 ? extentText(totals.legalLost, language) : undefined],
  ]);
  const blocks: Block[] =
    proposals.length === 1
      ? [{ kind: 'facts', facts: [...factsOf(proposals[0], fits, language), ...others] }]
      : [
          { kind: 'facts', facts: others },
          ...proposals.flatMap((proposal): Block[] => [
            subheading(labelOf(proposal.station, language)),
            { kind: 'facts', facts: factsOf(proposal, fits, language) },
          ]),
        ];
  return { title: words.title, blocks };
}

function factsOf({ station, outcome, coordination }: Proposal, { patterns }: Fits, language: Language): Fact[] {
  const words = inLanguage(WORDS, language);
  const refusing = coordination?.stations.filter(({ acceptable }) => !acceptable) ?? [];
  const abroad = refusing.filter(({ country }) => country !== 'SI').length;
  const fit = patterns.get(station.id);
  const fitted = ({ azimuths, nothingUseful }: FittedPattern): string => {
    const power = dbwText(Math.max(...azimuths.map(({ fittedDbw }) => fittedDbw)), language);
    if (nothingUseful) return `${power}; ${words.useless}`;
    return azimuths.every(({ limit }) => limit === FitLimit.REQUEST) ? `${power}; ${words.uncut}` : power;
  };
  return givenFacts([
    [words.covered, outcome ? extentText(outcome.covered, language) : words.foreign],
    [words.outside, outcome?.legal && extentText(outcome.legal.outside, language)],
    [words.givenUp, outcome?.legal && extentText(outcome.legal.givenUp, language)],
    [words.consult, coordination && (coordination.consult.map(({ country }) => country).join(', ') || words.none)],
    [words.refusing, coordination && words.count(refusing.length, coordination.stations.length, abroad)],
    [words.abroad, coordination ? undefined : words.notExamined],
    [words.fitted, typeof fit === 'object' ? fitted(fit) : undefined],
  ]);
}
