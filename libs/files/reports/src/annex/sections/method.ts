import { type FmStation, MODULATION_CASES, type MfStation, type PlanningFigures, interpolateTable } from '@doseg/act';
import type { Summary } from '@doseg/evaluation';
import { FIGURE_NAMES, type Language, inLanguage, shortText } from '@doseg/language';
import type { Annex } from '../annex';
import { type Block, type Fact, type Section, givenFacts, note, subheading } from '../../pdf/blocks';
import { METHOD_WORDS, SLOVENIAN_SOURCES } from './method-words';

export function methodSection({ language, summary }: Annex): Section {
  const words = inLanguage(METHOD_WORDS, language);
  const station = summary.parameters;
  const has = (role: string): boolean => summary.dataset.sources.some((source) => source.role === role);
  const { censusSquareM } = summary.dataset;
  const censusSquare = censusSquareM > 0 ? `${shortText(censusSquareM, language)} m` : words.ownCell;
  const facts = givenFacts([
    [words.cells, has('territory') ? words.inTerritory : words.everywhere],
    ...(station.band === 'fm' ? fmChoices(station, summary, language) : mfChoices(summary, language)),
    [words.smallestPatch, `${shortText(summary.options.choices.smallestPatchKm2, language)} km²`],
    [words.census, has('population') ? censusSquare : undefined],
  ]);
  return {
    title: words.title,
    blocks: [
      {
        kind: 'list',
        items: station.band === 'fm' ? words.fm : words.mf.toSpliced(1, 0, words[station.period ?? 'day']),
      },
      subheading(words.choices),
      { kind: 'facts', facts },
      ...(station.band === 'fm' ? fmFigures(station, summary, language) : mfFigures(station, summary, language)),
    ],
  };
}

function fmChoices(station: FmStation, { options: { choices } }: Summary, language: Language): Fact[] {
  const words = inLanguage(METHOD_WORDS, language);
  return [
    [words.reception, station.reception ?? choices.reception],
    [words.rule, words[choices.interferenceRule]],
    [words.receiver, `${shortText(choices.receiverHeightM, language)} m ${words.aboveGround}`],
    [words.sea, words[choices.seaType]],
  ];
}

function mfChoices({ options: { choices } }: Summary, language: Language): Fact[] {
  const words = inLanguage(METHOD_WORDS, language);
  const ground = (conductivity: number, permittivity: number): string =>
    `${shortText(conductivity, language)} mS/m, ${words.permittivity} ${shortText(permittivity, language)}`;
  return [
    [words.noiseZone, choices.noiseZone],
    [words.modulationCase, choices.modulationCase],
    [words.land, ground(choices.landConductivityMsPerM, choices.landPermittivity)],
    [words.sea, ground(choices.seaConductivityMsPerM, choices.seaPermittivity)],
    [words.refractivity, `${shortText(choices.refractivityN, language)} N`],
  ];
}

const SPACINGS_PER_ROW = 12;

function fmFigures(station: FmStation, { options: { choices, figures } }: Summary, language: Language): Block[] {
  const words = inLanguage(METHOD_WORDS, language);
  const table = figures.fmProtection;
  const reception = station.reception ?? choices.reception;
  const ratios = [{ label: words.troposphericRow, ratiosDb: table[`${reception}TroposphericDb`] }];
  if (choices.interferenceRule === 'nuisance') {
    ratios.push({ label: words.steadyRow, ratiosDb: table[`${reception}SteadyDb`] });
  }
  const parts = Array.from({ length: Math.ceil(table.spacingsKhz.length / SPACINGS_PER_ROW) }, (_, part): Block => {
    const cells = (values: number[]): string[] =>
      values
        .slice(part * SPACINGS_PER_ROW, (part + 1) * SPACINGS_PER_ROW)
        .map((value) => shortText(value, language, 2));
    const spacings = cells(table.spacingsKhz).map((heading) => ({ heading, share: 1, numeric: true }));
    return {
      kind: 'table',
      columns: [{ heading: words.spacing, share: 2.5 }, ...spacings],
      rows: ratios.map(({ label, ratiosDb }) => [label, ...cells(ratiosDb)]),
    };
  });
  const provenance = `${words.source}: ${sourceText(table.source, language)}. ${words.checked}: ${table.verified ? words.yes : words.no}.`;
  return [subheading(FIGURE_NAMES.fmProtection[language]), ...parts, note(`${words.between} ${provenance}`)];
}

function mfFigures(station: MfStation, { options: { choices, figures } }: Summary, language: Language): Block[] {
  const words = inLanguage(METHOD_WORDS, language);
  const short = (value: number): string => shortText(value, language, 2);
  const { frequenciesKhz, correctionsDb } = figures.mfMinimumCorrection;
  const correctionDb = correctionsDb.length
    ? interpolateTable(frequenciesKhz, correctionsDb, station.frequencyHz / 1e3)
    : 0;
  const adjacent = figures.mfAdjacentChannel;
  const cases = MODULATION_CASES.map((name) => `${name} ${short(adjacent[`case${name}Db`])}`).join('; ');

  const values: [keyof PlanningFigures, string][] = [
    ['mfMinimumField', `${short(figures.mfMinimumField[`zone${choices.noiseZone}Dbuvm`])} dB(µV/m)`],
    ['mfMinimumCorrection', `${short(correctionDb)} dB`],
    ['mfCoChannel', `${short(figures.mfCoChannel.ratioDb)} dB`],
    ['mfSynchronised', `${short(figures.mfSynchronised.ratioDb)} dB`],
    ['mfAdjacentChannel', `${short(adjacent.spacingKhz)} kHz: ${cases} dB`],
  ];
  if (station.period === 'night') values.push(['mfSkyWave', `${short(figures.mfSkyWave.constantDbuvm)} dB(µV/m)`]);
  return [
    subheading(words.figures),
    {
      kind: 'table',
      columns: [
        { heading: words.figure, share: 3.4 },
        { heading: words.value, share: 2.4 },
        { heading: words.source, share: 3.4 },
        { heading: words.checked, share: 1.1 },
      ],
      rows: values.map(([key, value]) => {
        const { source, verified } = figures[key];
        return [FIGURE_NAMES[key][language], value, sourceText(source, language), verified ? words.yes : words.no];
      }),
    },
  ];
}

function sourceText(source: string, language: Language): string {
  return language === 'sl' ? (SLOVENIAN_SOURCES.get(source) ?? source) : source;
}
