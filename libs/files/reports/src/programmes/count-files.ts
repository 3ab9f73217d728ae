import { MOST_COUNTED, NOT_COUNTED } from '@doseg/act';
import { type CountedProgrammes, unpackCounts } from '@doseg/evaluation';
import type { Raster } from '@doseg/grid';
import { PROGRAMME_WORDS, inLanguage } from '@doseg/language';
import { MAP_COLOURS, PROGRAMME_CLASSES, classLabel, countColours } from '@doseg/map-style';
import { municipalitiesCsv } from '../exports/municipalities-csv';
import type { ResultTasks } from '../results/results.worker';
import { type ProgrammeFileOptions, countMapPng, extentTexts } from './count-map';

export const COUNT_FILE_NAMES = ['map.png', 'programmes.tif', 'unserved.csv'] as const;

const WORDS = {
  fm: { en: 'FM only', sl: 'samo FM' },
  mf: { en: 'medium wave only', sl: 'samo srednji val' },
  both: { en: 'FM and medium wave', sl: 'FM in srednji val' },
  counted: { en: 'programmes counted', sl: 'upoštevanih programov' },
};

/** The bytes of each of the national files, in turn. */
export async function countFiles(
  count: CountedProgrammes,
  names: readonly (typeof COUNT_FILE_NAMES)[number][],
  options: ProgrammeFileOptions,
): Promise<Uint8Array[]> {
  const counts = await unpackCounts(count.counts);
  const encoders = {
    'map.png': () => mapOf(count, counts, options),
    'programmes.tif': () => geoTiffOf(count, counts, options),
    'unserved.csv': () => Promise.resolve(municipalitiesCsv(count.municipalities)),
  };
  return Promise.all(names.map((name) => encoders[name]()));
}

function geoTiffOf(
  { legal, band }: CountedProgrammes,
  raster: Raster<Uint8Array>,
  { dataset, pool, signal }: ProgrammeFileOptions,
): Promise<Uint8Array> {
  const content = {
    raster,
    description: `Programmes whose ${legal ? 'legal' : 'evaluated'} areas hold the cell, ${WORDS[band ?? 'both'].en}`,
    noData: NOT_COUNTED,
    palette: countColours(PROGRAMME_CLASSES, MOST_COUNTED).map((colour = 'notJudged') => MAP_COLOURS[colour]),
    synthetic: dataset.synthetic,
  };
  return pool.tasksOf<ResultTasks>('results')('geoTiff', content, signal);
}

function mapOf(
  count: CountedProgrammes,
  counts: Raster<Uint8Array>,
  options: ProgrammeFileOptions,
): Promise<Uint8Array> {
  const { legal, band, byCount, programmes, territory } = count;
  const { language } = options;
  const words = inLanguage({ ...PROGRAMME_WORDS, ...WORDS }, language);
  const labels = [words.none, words.onlyOne];
  const map = {
    ...{ counts, legal, classes: PROGRAMME_CLASSES, warnings: territory.warnings, sites: [] },
    title: words.countTitle,
    subtitle: [legal ? words.legal : words.evaluated, words[band ?? 'both'], `${words.counted}: ${programmes}`].join(
      '  ·  ',
    ),
    verdicts: labels.map((label, i) => ({
      symbol: PROGRAMME_CLASSES[i],
      label,
      figures: extentTexts(byCount.at(i) ?? { areaKm2: 0 }, language),
    })),
    signs: PROGRAMME_CLASSES.map((symbol, i) => ({
      symbol,
      label: `${words.programmes}: ${classLabel(PROGRAMME_CLASSES, i)}`,
    })).slice(labels.length),
  };
  return countMapPng(map, options);
}
