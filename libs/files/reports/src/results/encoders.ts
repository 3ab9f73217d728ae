import type { AreaDifference } from '@doseg/act';
import type { TaskRunner } from '@doseg/concurrency';
import type { EarlierArea, Evaluation, LegalStatus, Summary } from '@doseg/evaluation';
import { canonicalJson } from '@doseg/file-io';
import type { MultiPolygon } from '@doseg/grid';
import { type Language, frequencyText } from '@doseg/language';
import { MAP_COLOURS, cssColour } from '@doseg/map-style';
import type { CensusSource } from '../census/source';
import type { Feature } from '../exports/feature';
import { municipalitiesCsv } from '../exports/municipalities-csv';
import type { GroundSource } from '../map/ground';
import { type MapOptions, planMap } from '../map/sheet';
import { encodeAnnex } from './annex-encoder';
import { differenceFeatures, exactFeature, generalisedFeature, withoutDraftStatus } from './features';
import type { FileName } from './file-names';
import type { HeadStart } from './head-start';
import { type RasterName, encodeRaster } from './raster-encoders';
import type { ResultTasks } from './results.worker';

/** One result, and the means to encode it. */
export interface Encoding {
  readonly evaluation: Evaluation;
  readonly summary: Summary;
  readonly language: Language;
  readonly difference?: AreaDifference;
  readonly legal: LegalStatus;
  readonly readEarlier?: () => Promise<EarlierArea>;
  readonly datasets: GroundSource & CensusSource;
  readonly headStart?: HeadStart;
  readonly run: TaskRunner<ResultTasks>;
}

/** How each file is made. What takes more than a moment runs on another thread. */
export const ENCODERS: Record<FileName, (encoding: Encoding) => Uint8Array | Promise<Uint8Array>> = {
  'annex.pdf': (e) => encodeAnnex(e, (name) => ENCODERS[name](e)),
  'coverage.csv': (e) => vertexCsv(e, e.evaluation.area.polygons),
  'coverage.geojson': (e) => geoJson(e, [exact(e)]),
  'coverage.gpkg': geoPackage,
  'coverage.kml': kml,
  'difference.geojson': (e) => geoJson(e, changes(e)),
  'difference.png': (e) => map(e, { difference: e.difference }),
  'field.tif': (e) => raster(e, 'field.tif'),
  'generalised.csv': (e) => vertexCsv(e, e.evaluation.area.generalised.polygons),
  'generalised.geojson': (e) => geoJson(e, [generalised(e)]),
  'limiter.tif': (e) => raster(e, 'limiter.tif'),
  'map.png': (e) => map(e),
  'municipalities.csv': (e) => municipalitiesCsv(e.summary.municipalities),
  'stations.json': stationsJson,
  'status.tif': (e) => raster(e, 'status.tif'),
  'summary.json': ({ summary }) => Buffer.from(`${JSON.stringify(summary, undefined, 2)}\n`),
};

const exact = (e: Encoding): Feature => exactFeature(e, e.evaluation.area);
const generalised = (e: Encoding): Feature => generalisedFeature(e, e.evaluation.area);
const changes = (e: Encoding): Feature[] => (e.difference ? differenceFeatures(e, e.difference) : []);

async function raster({ evaluation, legal, headStart, run }: Encoding, name: RasterName): Promise<Uint8Array> {
  return headStart ? (await headStart.rasters)[name] : encodeRaster(name, evaluation, run, legal.adopted);
}

function geoJson({ run }: Encoding, features: Feature[]): Promise<Uint8Array> {
  return run('geoJson', features.map(withoutDraftStatus));
}

function vertexCsv({ summary, run }: Encoding, polygons: MultiPolygon): Promise<Uint8Array> {
  return run('vertexCsv', [{ polygons, properties: { station: summary.station } }]);
}

function geoPackage(encoding: Encoding): Promise<Uint8Array> {
  const adopted = encoding.legal.adopted ? 'Polygons adopted from elsewhere. Doseg did not compute them' : undefined;
  return encoding.run('geoPackage', [
    { name: 'coverage', description: adopted ?? 'The exact contour', features: [exact(encoding)] },
    {
      name: 'generalised',
      description: adopted ?? 'The contour to print in a decision',
      features: [generalised(encoding)],
    },
    ...(encoding.difference
      ? [{ name: 'difference', description: 'Lost and gained', features: changes(encoding) }]
      : []),
  ]);
}

function kml(encoding: Encoding): Promise<Uint8Array> {
  const { summary, language, run } = encoding;
  const name = `${summary.name || summary.station} ${frequencyText(summary.parameters, language)}`;
  return run('kml', {
    features: [{ ...withoutDraftStatus(exact(encoding)), colour: cssColour(MAP_COLOURS.covered) }],
    name,
  });
}

async function map(encoding: Encoding, options: Omit<MapOptions, 'language'> = {}): Promise<Uint8Array> {
  const { evaluation, summary, datasets, language, legal, run } = encoding;
  const backdrop = options.difference ? undefined : await encoding.headStart?.backdrop;
  return run('map', await planMap(evaluation, summary, datasets, { language, legal, backdrop, ...options }));
}

/** A register of the wanted station and all that may interfere with it, one a line. */
function stationsJson({ evaluation: { scenario } }: Encoding): Uint8Array {
  return Buffer.from(`[\n${[scenario.wanted, ...scenario.interferers].map(canonicalJson).join(',\n')}\n]\n`);
}
