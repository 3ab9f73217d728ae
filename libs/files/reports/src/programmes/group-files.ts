import { type ContourClient, type Grouping, type PackedCounts, traceArea, unpackCounts } from '@doseg/evaluation';
import { required } from '@doseg/fault';
import { VERSION } from '@doseg/file-io';
import { type Raster, toGridPoint } from '@doseg/grid';
import type { CallOptions } from '@doseg/grpc';
import { PROGRAMME_WORDS, areaText, inLanguage, quantityText } from '@doseg/language';
import { TRANSMITTER_CLASSES } from '@doseg/map-style';
import type { AreaUnion, StationGroup } from '@doseg/proto/evaluator/v1/programmes';
import type { Feature } from '../exports/feature';
import { municipalitiesCsv } from '../exports/municipalities-csv';
import type { ResultTasks } from '../results/results.worker';
import { type ProgrammeFileOptions, cellsFrom, countMapPng, extentTexts } from './count-map';

export const GROUP_FILE_NAMES = ['map.png', 'coverage.geojson', 'coverage.gpkg', 'municipalities.csv'] as const;

/** The evaluated or the legal union of a programme, a holder or some chosen stations. */
interface GroupArea {
  readonly group: StationGroup;
  readonly grouping: Grouping;
  readonly legal: boolean;
  readonly counts: PackedCounts;
}

interface GroupFileOptions extends ProgrammeFileOptions {
  readonly contour: ContourClient;
  readonly call?: CallOptions;
}

const WORDS = {
  ofPeople: { en: 'of all the people', sl: 'vseh prebivalcev' },
  transmitters: { en: 'transmitters', sl: 'št. oddajnikov' },
};

/** With more, their names would bury the map. */
const MOST_NAMED_SITES = 12;

export function unionOf({ group, legal }: Pick<GroupArea, 'group' | 'legal'>): AreaUnion {
  return required(legal ? group.legal : group.evaluated, 'The union');
}

/** The bytes of each of the files, in turn. */
export async function groupFiles(
  area: GroupArea,
  names: readonly (typeof GROUP_FILE_NAMES)[number][],
  options: GroupFileOptions,
): Promise<Uint8Array[]> {
  const run = options.pool.tasksOf<ResultTasks>('results');
  const counts = await unpackCounts(area.counts);
  let tracing: Promise<Feature[]> | undefined;
  const features = (): Promise<Feature[]> => (tracing ??= featuresOf(area, counts, options));
  const encoders = {
    'map.png': () => mapOf(area, counts, options),
    'coverage.geojson': async () => run('geoJson', await features(), options.signal),
    'coverage.gpkg': async () => run('geoPackage', [{ name: 'coverage', features: await features() }], options.signal),
    'municipalities.csv': () => Promise.resolve(municipalitiesCsv(unionOf(area).municipalities)),
  };
  return Promise.all(names.map((name) => encoders[name]()));
}

async function featuresOf(
  area: GroupArea,
  counts: Raster<Uint8Array>,
  { contour, dataset, call }: GroupFileOptions,
): Promise<Feature[]> {
  const { group, grouping, legal } = area;
  const { areaKm2, population, populationShare, contributions } = unionOf(area);
  const { polygons } = await traceArea(contour, { ...cellsFrom(1, counts), datasetId: '', smallestPatchKm2: 0 }, call);
  const properties = {
    ...(grouping !== 'stations' && { [grouping]: group.name }),
    stations: contributions.map(({ stationId }) => stationId).join(', '),
    ...{ legal, areaKm2, population, populationShare },
    synthetic: dataset.synthetic,
    warnings: group.warnings.map(({ message }) => message).join(' '),
    version: VERSION,
  };
  return [{ polygons, properties }];
}

function mapOf(area: GroupArea, counts: Raster<Uint8Array>, options: ProgrammeFileOptions): Promise<Uint8Array> {
  const { group, grouping, legal } = area;
  const { language } = options;
  const words = inLanguage({ ...PROGRAMME_WORDS, ...WORDS }, language);
  const union = unionOf(area);
  const share = union.populationShare;
  const ownKm2 = union.contributions.reduce((sum, { own }) => sum + (own?.areaKm2 ?? 0), 0);
  const stations = group.stations.filter(({ id }) => union.contributions.some(({ stationId }) => stationId === id));
  const [byOne, bySeveral] = TRANSMITTER_CLASSES;
  const map = {
    ...{ counts, legal, classes: TRANSMITTER_CLASSES, warnings: group.warnings },
    title: grouping === 'stations' ? words.stations : `${words[grouping]}: ${group.name}`,
    subtitle: [
      legal ? words.legal : words.evaluated,
      `${words.transmitters}: ${stations.length}`,
      ...extentTexts(union, language),
      ...(share === undefined ? [] : [`${quantityText(100 * share, 1, language)} % ${words.ofPeople}`]),
    ].join('  ·  '),
    verdicts: [
      { symbol: byOne, label: words.byOne, figures: [areaText(ownKm2, language)] },
      { symbol: bySeveral, label: words.bySeveral, figures: [areaText(union.areaKm2 - ownKm2, language)] },
    ],
    signs: [{ symbol: { colour: 'weak' }, label: words.notCovered } as const],
    sites: stations.map((station) => ({
      ...toGridPoint(station),
      name: stations.length <= MOST_NAMED_SITES ? station.name || station.id : '',
    })),
  };
  return countMapPng(map, options);
}
