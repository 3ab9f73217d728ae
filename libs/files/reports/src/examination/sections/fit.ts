import { type Language, inLanguage, quantityText, shortText } from '@doseg/language';
import { FitLimit, type FittedAzimuth, type FittedPattern } from '@doseg/proto/evaluator/v1/fit';
import { type Block, type Section, givenFacts, note, numbers, paragraph, subheading } from '../../pdf/blocks';
import { FITTED_FILE } from '../attachments';
import type { Examination, Fits } from '../examination';
import { dbwText, extentText, labelOf, levelText } from './figures';

const WORDS = {
  title: { en: 'The fitted pattern', sl: 'Prilagojeni sevalni diagram' },
  intro: {
    en:
      'This is the greatest power in each direction, up to the one requested, at which no Slovenian station loses a ' +
      'cell and foreign stations would normally accept it under GE84 (unverified). For a neighbour’s notice, it can ' +
      `serve as a counter-proposal. It is attached as ${FITTED_FILE}.`,
    sl:
      'To je največja moč v posamezni smeri, do zaprošene, pri kateri nobena slovenska postaja ne izgubi nobene celice ' +
      'in je predlog za tuje postaje običajno sprejemljiv po GE84 (nepreverjeno). Pri priglasitvi sosednje države je ' +
      `lahko nasprotni predlog. Priložen je kot ${FITTED_FILE}.`,
  },
  alone: {
    en: 'Each station is fitted alone against the register, without the other proposals. Together they may still do harm.',
    sl: 'Vsaka postaja je prilagojena posebej glede na register, brez drugih predlogov. Skupaj lahko še vedno povzročajo motnje.',
  },
  mediumWave: {
    en: 'No pattern is fitted for a medium-wave station.',
    sl: 'Za srednjevalovno postajo se sevalni diagram ne prilagaja.',
  },
  refused: { en: 'No pattern could be fitted:', sl: 'Diagrama ni bilo mogoče prilagoditi:' },
  uncut: { en: 'No direction needs a cut.', sl: 'Moči ni treba znižati v nobeni smeri.' },
  useless: {
    en: 'Nothing useful is left: under 1 W, or under 1 km² covered.',
    sl: 'Ne ostane nič uporabnega: manj kot 1 W moči ali manj kot 1 km² pokritega območja.',
  },
  unsatisfied: {
    en: 'No cut would make it acceptable to these stations, so they do not bind the pattern:',
    sl: 'Za te postaje predlog ni sprejemljiv pri nobenem znižanju, zato diagrama ne omejujejo:',
  },
  requestedPower: { en: 'Greatest e.r.p., requested', sl: 'Največja e.r.p., zaprošena' },
  fittedPower: { en: 'Greatest e.r.p., fitted', sl: 'Največja e.r.p., prilagojena' },
  asRequested: { en: 'Would cover, as requested', sl: 'Pokrivanje, zaprošeno' },
  asFitted: { en: 'Would cover, as fitted', sl: 'Pokrivanje, prilagojeno' },
  deepestNull: { en: 'Deepest null allowed', sl: 'Največje dopustno slabljenje' },
  plot: { en: 'Fitted pattern', sl: 'Prilagojeni diagram' },
  caption: {
    en: 'dB below the requested maximum; dashed: as requested',
    sl: 'dB pod zaprošeno največjo močjo; črtkano: zaprošeno',
  },
  azimuth: { en: 'Azimuth', sl: 'Azimut' },
  requested: { en: 'Requested (dBW)', sl: 'Zaprošeno (dBW)' },
  fitted: { en: 'Fitted (dBW)', sl: 'Prilagojeno (dBW)' },
  cut: { en: 'Cut (dB)', sl: 'Znižanje (dB)' },
  bound: { en: 'Bound by', sl: 'Omejuje' },
  distance: { en: 'At (km)', sl: 'Razdalja (km)' },
  request: { en: 'the request', sl: 'zaprošena moč' },
  null: { en: 'the deepest null', sl: 'največje dopustno slabljenje' },
  cell: { en: 'a cell of', sl: 'celica postaje' },
};

export function fitSection({ proposals }: Examination, { patterns }: Fits, language: Language): Section {
  const words = inLanguage(WORDS, language);
  if (patterns.size === 0) return { title: words.title, blocks: [paragraph(words.mediumWave)] };
  const several = proposals.length > 1;
  const each = proposals.flatMap(({ station }) => {
    const fit = patterns.get(station.id);
    const blocks =
      typeof fit === 'object'
        ? fitBlocks(fit, language)
        : [paragraph(fit ? `${words.refused} ${fit}` : words.mediumWave)];
    return [...(several ? [subheading(labelOf(station, language))] : []), ...blocks];
  });
  return { title: words.title, blocks: [paragraph(words.intro), ...(several ? [note(words.alone)] : []), ...each] };
}

function fitBlocks(fit: FittedPattern, language: Language): Block[] {
  const words = inLanguage(WORDS, language);
  const { azimuths, covered, coveredAsRequested, unsatisfied } = fit;
  const ids = unsatisfied.map(({ stationId }) => stationId);
  const remarks = ids.length > 0 ? [paragraph(`${words.unsatisfied} ${ids.join(', ')}.`)] : [];
  if (azimuths.every(({ limit }) => limit === FitLimit.REQUEST)) return [paragraph(words.uncut), ...remarks];

  const [requestedDbw, fittedDbw] = [azimuths.map((at) => at.requestedDbw), azimuths.map((at) => at.fittedDbw)];
  const topDbw = Math.max(...requestedDbw);
  const [attenuationDb, dashedDb] = [fittedDbw, requestedDbw].map((powers) => powers.map((dbw) => topDbw - dbw));
  const facts = givenFacts([
    [words.requestedPower, dbwText(topDbw, language)],
    [words.fittedPower, dbwText(Math.max(...fittedDbw), language)],
    [words.asRequested, coveredAsRequested && extentText(coveredAsRequested, language)],
    [words.asFitted, covered && extentText(covered, language)],
    [words.deepestNull, `${shortText(fit.deepestNullDb, language)} dB`],
  ]);
  const columns = [
    numbers(words.azimuth, 0.8),
    ...[words.requested, words.fitted, words.cut, words.distance].map((heading) => numbers(heading, 1.1)),
    { heading: words.bound, share: 5 },
  ];
  return [
    ...(fit.nothingUseful ? [{ kind: 'notice', text: words.useless } as const] : []),
    { kind: 'facts', facts, plot: { title: words.plot, caption: words.caption, attenuationDb, dashedDb } },
    ...remarks,
    { kind: 'table', columns, rows: azimuths.map((azimuth) => rowOf(azimuth, language)) },
  ];
}

function rowOf({ azimuthDeg, requestedDbw, fittedDbw, limit, binding }: FittedAzimuth, language: Language): string[] {
  const words = inLanguage(WORDS, language);
  const who = binding && `${binding.name} (${binding.stationId})`;
  const nobody = limit === FitLimit.REQUEST ? words.request : words.null;
  return [
    `${azimuthDeg}°`,
    ...[requestedDbw, fittedDbw].map((dbw) => levelText(dbw, language)),
    limit === FitLimit.REQUEST ? '' : levelText(requestedDbw - fittedDbw, language),
    binding ? quantityText(binding.distanceKm, 1, language) : '',
    who ? `${limit === FitLimit.COORDINATION ? 'GE84:' : words.cell} ${who}` : nobody,
  ];
}
