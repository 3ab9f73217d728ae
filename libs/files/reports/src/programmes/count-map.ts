import { MOST_COUNTED, NOT_COUNTED, Verdict } from '@doseg/act';
import type { DatasetInfo, Place } from '@doseg/api';
import type { WorkerPool } from '@doseg/concurrency';
import type { VerdictRaster } from '@doseg/evaluation';
import { VERSION } from '@doseg/file-io';
import type { Raster } from '@doseg/grid';
import { type Language, areaText, inLanguage, quantityText } from '@doseg/language';
import { type CountClass, countColours } from '@doseg/map-style';
import type { Extent } from '@doseg/proto/registry/v1/records';
import type { Warning } from '@doseg/proto/type/v1/warning';
import type { Caption } from '../map/caption';
import { CAPTION_WORDS } from '../map/caption-words';
import { type GroundSource, readGround } from '../map/ground';
import { baseOf, inFrame } from '../map/sheet';
import { chooseView } from '../map/view';
import type { ResultTasks } from '../results/results.worker';

export interface ProgrammeFileOptions {
  readonly dataset: DatasetInfo;
  readonly datasets: GroundSource;
  readonly pool: WorkerPool;
  readonly language: Language;
  readonly signal?: AbortSignal;
}

interface CountMap extends Pick<Caption, 'title' | 'subtitle' | 'verdicts' | 'signs'> {
  readonly counts: Raster<Uint8Array>;
  readonly classes: readonly CountClass[];
  readonly legal: boolean;
  readonly sites: readonly Place[];
  readonly warnings: readonly Warning[];
}

const WORDS = {
  assumed: { en: "Some stations' values are made up", sl: 'Nekateri podatki postaj so izmišljeni' },
  behind: { en: 'Stations not current', sl: 'Neažurne postaje' },
  undetermined: { en: 'Stations without a legal area, left out', sl: 'Izpuščene postaje brez določenega območja' },
  alone: { en: 'Stations without a programme, each counted as one', sl: 'Postaje brez programa, vsaka šteta kot en' },
  foreign: { en: 'Foreign stations are not counted.', sl: 'Tuje postaje niso upoštevane.' },
};

/** The cells that have at least a count, as covered ones. */
export function cellsFrom(least: number, { grid, values }: Raster<Uint8Array>): VerdictRaster {
  const verdicts = new Uint8Array(values.length);
  for (let cell = 0; cell < values.length; cell++) {
    if (values[cell] >= least && values[cell] !== NOT_COUNTED) verdicts[cell] = Verdict.Covered;
  }
  return { grid, verdicts };
}

export function extentTexts({ areaKm2, population }: Extent, language: Language): string[] {
  const people = CAPTION_WORDS.population[language];
  return [
    areaText(areaKm2, language),
    ...(population === undefined ? [] : [`${people} ${quantityText(population, 0, language)}`]),
  ];
}

/** A PNG whose view holds the sites, and every cell that has a class. */
export async function countMapPng(map: CountMap, options: ProgrammeFileOptions): Promise<Uint8Array> {
  const { counts, classes, sites, title, subtitle, verdicts } = map;
  const { dataset, datasets, pool, language, signal } = options;
  const words = inLanguage({ ...CAPTION_WORDS, ...WORDS }, language);
  const coloured = cellsFrom(classes[0].least, counts);
  const isEmpty = !coloured.verdicts.includes(Verdict.Covered);
  const corner = { eastingM: counts.grid.westM, northingM: counts.grid.northM };
  const view = chooseView(coloured, isEmpty && sites.length === 0 ? [corner] : sites);
  const [ground, outlines] = await Promise.all([readGround(datasets, dataset, view), datasets.outlines(dataset.id)]);
  const { shown, ...base } = baseOf({ view, ground, outlines }, dataset, []);

  const stationsWith = (...codes: string[]): number =>
    map.warnings.filter(({ code }) => codes.includes(code)).flatMap(({ subjects }) => subjects).length;
  const counted = (label: string, count: number): string[] => (count > 0 ? [`${label}: ${count}`] : []);
  const caption: Caption = {
    ...{ title, subtitle, verdicts },
    notices: [
      ...(dataset.synthetic ? [words.synthetic] : []),
      ...(stationsWith('assumed-values') > 0 ? [words.assumed] : []),
      ...(isEmpty ? [words.nothing] : []),
      ...(map.legal
        ? counted(words.undetermined, stationsWith('no-legal-area'))
        : counted(words.behind, stationsWith('not-current', 'not-evaluated'))),
    ],
    signs: [
      ...map.signs,
      { symbol: { colour: 'notJudged' }, label: words.notJudged },
      ...(shown.sea ? [{ symbol: { colour: 'sea' }, label: words.sea } as const] : []),
      ...(sites.length > 0 ? [{ symbol: 'site', label: words.site } as const] : []),
      ...shown.lines.map((line) => ({ symbol: { line }, label: words[line] })),
    ],
    footnotes: [
      [words.grid, ...(shown.builtInTowns ? [words.towns] : []), `Doseg ${VERSION}.`].join(' '),
      [words.foreign, ...counted(words.alone, stationsWith('counted-alone')).map((text) => `${text}.`)].join(' '),
    ],
  };
  const sheet = {
    ...base,
    verdicts: { grid: { ...counts.grid, columns: 0, rows: 0 }, values: new Uint8Array() },
    covered: 'covered' as const,
    counts: { ...counts, colours: countColours(classes, MOST_COUNTED) },
    regions: [],
    sites: inFrame(view, sites, sites.length),
    interferers: [],
    caption,
  };
  return pool.tasksOf<ResultTasks>('results')('map', sheet, signal);
}
