import type { AreaDifference } from '@doseg/act';
import { hasSource } from '@doseg/api';
import { type WorkerPool, mapAsDone } from '@doseg/concurrency';
import { type EarlierArea, type Evaluation, type LegalStatus, type Summary, summarise } from '@doseg/evaluation';
import { Fault } from '@doseg/fault';
import type { Language } from '@doseg/language';
import type { CensusSource } from '../census/source';
import type { GroundSource } from '../map/ground';
import { ENCODERS, type Encoding } from './encoders';
import { FILES_OF_FORMAT, type FileName, type Format, type ResultFile } from './file-names';
import type { HeadStart } from './head-start';
import type { ResultTasks } from './results.worker';
import { writeFolder } from './write-folder';

export interface ResultOptions {
  /** A `DatasetReader`, for the ground under the maps and for the annex's counts. */
  readonly datasets: GroundSource & CensusSource;
  readonly pool: WorkerPool;
  readonly formats?: readonly Format[];
  /** English, unless given. */
  readonly language?: Language;
  /** For a caller that has it already. A stored one is written as it was stored. */
  readonly summary?: Summary;
  /** From an earlier area to this one. It adds the difference files. */
  readonly difference?: AreaDifference;
  /** A draft, unless given. */
  readonly legal?: LegalStatus;
  /** Gives the legal area that this one replaces, for the annex's section on the change. */
  readonly readEarlier?: () => Promise<EarlierArea>;
  readonly headStart?: HeadStart;
  readonly signal?: AbortSignal;
}

/** The slowest first, so that the threads finish together. */
const USUAL_FILES: readonly FileName[] = [
  'field.tif',
  'map.png',
  'coverage.geojson',
  'status.tif',
  'limiter.tif',
  'generalised.geojson',
  'difference.png',
  'difference.geojson',
  'municipalities.csv',
  'stations.json',
  'summary.json',
];

/** Writes the station's folder in `outFolder`, and returns its path. */
export async function writeResult(evaluation: Evaluation, outFolder: string, options: ResultOptions): Promise<string> {
  const files = await resultFiles(evaluation, options);
  options.signal?.throwIfAborted();
  return writeFolder(outFolder, evaluation.scenario.wanted.id, files);
}

/** The folder's files, in memory. A stored evaluation has an empty `wantedDbuvm`, and so no field.tif. */
export function resultFiles(evaluation: Evaluation, options: ResultOptions): Promise<ResultFile[]> {
  const encoding = encodingOf(evaluation, options);
  const names = new Set([...USUAL_FILES, ...(options.formats ?? []).flatMap((format) => FILES_OF_FORMAT[format])]);
  const possible = [...names].filter((name) => lackOf(name, encoding) === undefined);
  return mapAsDone(possible, options.pool.threads, async (name) => ({ name, bytes: await ENCODERS[name](encoding) }));
}

/** One file alone, whatever the formats. */
export async function resultFile(evaluation: Evaluation, name: FileName, options: ResultOptions): Promise<Uint8Array> {
  const encoding = encodingOf(evaluation, options);
  const lack = lackOf(name, encoding);
  if (lack !== undefined) throw new Fault('not-found', `There is no ${name}: ${lack}.`);
  return ENCODERS[name](encoding);
}

function encodingOf(evaluation: Evaluation, options: ResultOptions): Encoding {
  const { datasets, pool, language = 'en', summary = summarise(evaluation), difference, signal } = options;
  const tasks = pool.tasksOf<ResultTasks>('results');
  return {
    evaluation,
    summary,
    language,
    difference,
    legal: options.legal ?? { status: 'draft' },
    readEarlier: options.readEarlier,
    datasets,
    headStart: options.headStart,
    run: (task, input) => tasks(task, input, signal),
  };
}

/** Why a file cannot be made, if it cannot. */
function lackOf(
  name: FileName,
  { evaluation: { judgement, dataset }, difference, legal }: Encoding,
): string | undefined {
  if (name === 'limiter.tif' && legal.adopted) return 'Doseg did not compute an adopted area';
  if (name === 'field.tif' && judgement.wantedDbuvm.length === 0) return 'the field is not stored';
  if (name === 'municipalities.csv' && !hasSource(dataset, 'municipalities')) return 'the data has no municipalities';
  if (name.startsWith('difference.') && !difference) return 'there is no earlier area';
  return undefined;
}
