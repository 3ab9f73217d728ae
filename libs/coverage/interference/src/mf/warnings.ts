import type { Choices, FigureKey, MfStation, Warning } from '@doseg/act';
import { type DatasetInfo, hasSource } from '@doseg/api';
import type { Case } from '../case';
import type { Interferer } from './sources';

const FIGURE_NAMES: readonly (readonly [FigureKey, string])[] = [
  ['mfMinimumField', 'the minimum field'],
  ['mfMinimumCorrection', "the minimum field's correction with frequency"],
  ['mfCoChannel', 'the co-channel protection ratio'],
  ['mfSynchronised', 'the protection ratio within a synchronised network'],
  ['mfAdjacentChannel', 'the adjacent-channel protection ratio'],
  ['mfSkyWave', 'the sky-wave formula'],
];

/** The warnings of Article 3. */
export function mfWarnings(
  judged: Case<MfStation>,
  counted: readonly Interferer[],
  crossesAssumedLand: boolean,
): Warning[] {
  return [
    ...groundWarnings(judged.dataset, judged.method.choices, crossesAssumedLand),
    ...figureWarnings(judged, counted),
    ...decisionWarnings(judged.wanted),
  ];
}

export function groundWarnings(dataset: DatasetInfo, choices: Choices, crossesAssumedLand: boolean): Warning[] {
  const land = `${choices.landConductivityMsPerM} mS/m with permittivity ${choices.landPermittivity}`;
  const sea = `${choices.seaConductivityMsPerM} mS/m with permittivity ${choices.seaPermittivity}`;
  const hasMap = hasSource(dataset, 'conductivity');
  if (hasMap && !crossesAssumedLand) return [];
  const message = hasMap
    ? `Some paths cross land that the conductivity map does not cover. It is assumed to be ${land}.`
    : `There is no conductivity map, so land is assumed to be ${land}, and sea ${sea}. The result depends strongly on this.`;
  return [{ code: 'assumed-ground', message, subjects: [] }];
}

/** Only the figures that this result rests on. */
function figureWarnings({ method }: Case<MfStation>, counted: readonly Interferer[]): Warning[] {
  const used = new Set<FigureKey>(['mfMinimumField', 'mfMinimumCorrection']);
  for (const { protection, skyWave } of counted) {
    used.add(protection.figure);
    if (skyWave) used.add('mfSkyWave');
  }
  const unverified = FIGURE_NAMES.filter(([key]) => used.has(key) && !method.figures[key].verified);
  if (unverified.length === 0) return [];
  const message = `This result rests on unverified figures: ${unverified.map(([, name]) => name).join('; ')}.`;
  return [{ code: 'unverified-figure', message, subjects: unverified.map(([key]) => key) }];
}

function decisionWarnings({ id, minFieldDbuvm }: MfStation): Warning[] {
  if (minFieldDbuvm === undefined) return [];
  const message =
    `The minimum field of ${minFieldDbuvm} dB(µV/m) given for ${id} is not applied: ` +
    'for medium wave, Article 2(1)3 takes it from the planning figures and not from the decision.';
  return [{ code: 'ignored-value', message, subjects: [id] }];
}
