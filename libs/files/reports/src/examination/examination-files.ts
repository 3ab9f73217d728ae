import { rm } from 'node:fs/promises';
import { join } from 'node:path';
import type { WorkerPool } from '@doseg/concurrency';
import { fileFault, writeWholeFile } from '@doseg/file-io';
import type { CallOptions } from '@doseg/grpc';
import type { Language } from '@doseg/language';
import type { ResultTasks } from '../results/results.worker';
import { examinationDocument } from './document';
import { examinationLayers } from './layers';
import { examinationMaps } from './maps/maps';
import { noticeOf } from './notice';
import { type AnsweredWhatIf, type ExaminationServices, readExamination, readFits } from './read-examination';

/** In the order written, so that a folder with the PDF is whole. */
export const EXAMINATION_FILES = ['t01-notice.txt', 'examination.gpkg', 'examination.pdf'] as const;
type ExaminationFileName = (typeof EXAMINATION_FILES)[number];

export interface ExaminationFile {
  readonly name: ExaminationFileName;
  readonly bytes: Uint8Array;
  /** What the format could not hold, in English. */
  readonly notes: readonly string[];
}

export interface ExaminationOptions {
  readonly pool: WorkerPool;
  readonly language: Language;
  /** For the notice. Horizontal, unless given. */
  readonly polarisation?: 'H' | 'V';
  /** Unless given, all of them; the notice only if an FM station radiates. */
  readonly names?: readonly ExaminationFileName[];
  readonly call?: CallOptions;
}

/** The files of a what-if's examination. Only the PDF computes more: it has each FM proposal's pattern fitted. */
export async function examinationFiles(
  services: ExaminationServices,
  whatIf: AnsweredWhatIf,
  { pool, language, polarisation = 'H', names, call }: ExaminationOptions,
): Promise<ExaminationFile[]> {
  const tasks = pool.tasksOf<ResultTasks>('results');
  const examination = await readExamination(services, whatIf, call);
  const encoders: Record<ExaminationFileName, () => Promise<{ bytes: Uint8Array; notes?: string[] }>> = {
    't01-notice.txt': () => noticeOf(examination, polarisation),
    'examination.gpkg': async () => ({
      bytes: await tasks('geoPackage', examinationLayers(examination), call?.signal),
    }),
    'examination.pdf': async () => {
      const [fits, maps] = await Promise.all([
        readFits(services, examination, call),
        examinationMaps(examination, services.datasets, language, (sheet) => tasks('printMap', sheet, call?.signal)),
      ]);
      return { bytes: await tasks('document', examinationDocument(examination, fits, maps, language), call?.signal) };
    },
  };
  const hasNotice = whatIf.stations.some((station) => station.band === 'fm' && station.erpKw > 0);
  const files = [];
  for (const name of names ?? EXAMINATION_FILES.filter((each) => each !== 't01-notice.txt' || hasNotice)) {
    files.push({ name, notes: [], ...(await encoders[name]()) });
  }
  return files;
}

/** Replaces an earlier examination's files, whose notice would otherwise pass for part of this one. */
export async function writeExamination(folder: string, files: readonly ExaminationFile[]): Promise<string[]> {
  for (const path of EXAMINATION_FILES.toReversed().map((name) => join(folder, name))) {
    await rm(path, { force: true }).catch((cause: unknown) => {
      throw fileFault(path, 'write', cause);
    });
  }
  for (const { name, bytes } of files) await writeWholeFile(join(folder, name), bytes);
  return files.map(({ name }) => join(folder, name));
}
