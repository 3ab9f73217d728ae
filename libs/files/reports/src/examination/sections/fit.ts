import { type Language, inLanguage, quantityText, shortText } from '@doseg/language';
import { FitLimit, type FittedAzimuth, type FittedPattern } from '@doseg/proto/evaluator/v1/fit';
import { type Block, type Section, givenFacts, note, numbers, paragraph, subheading } from '../../pdf/blocks';
import type { Examination, Fits } from '../examination';
import { dbwText, extentText, labelOf, levelText } from './figures';
import { FIT_WORDS as WORDS } from './fit-words';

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
    { heading: words.azimuth, share: 1.1 },
    ...[words.requested, words.fitted, words.cut].map((heading) => numbers(heading, 1.1)),
    { heading: '', share: 0.2 },
    { heading: words.bound, share: 4.6 },
    numbers(words.distance),
  ];
  return [
    ...(fit.nothingUseful ? [{ kind: 'notice', text: words.useless } as const] : []),
    { kind: 'facts', facts, plot: { title: words.plot, caption: words.caption, attenuationDb, dashedDb } },
    ...remarks,
    { kind: 'table', columns, rows: joined(azimuths.map((azimuth) => rowOf(azimuth, language))) },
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
    '',
    who ? `${limit === FitLimit.COORDINATION ? 'GE84:' : words.cell} ${who}` : nobody,
    binding ? quantityText(binding.distanceKm, 1, language) : '',
  ];
}

/** Neighbouring azimuths with the same figures share a row. */
function joined(rows: readonly string[][]): string[][] {
  const runs: { from: string; to: string; cells: string[] }[] = [];
  for (const [azimuth, ...cells] of rows) {
    const last = runs.at(-1);
    if (last?.cells.every((cell, i) => cell === cells[i])) last.to = azimuth;
    else runs.push({ from: azimuth, to: azimuth, cells });
  }
  return runs.map(({ from, to, cells }) => [from === to ? from : `${from}–${to}`, ...cells]);
}
