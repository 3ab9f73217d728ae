// Loaded only for --out, since the figures alone need no fonts, threads or encoders.
import { join } from 'node:path';
import { WorkerPool } from '@doseg/concurrency';
import type { CountedProgrammes, Grouping, ProgrammeList } from '@doseg/evaluation';
import { writeWholeFile } from '@doseg/file-io';
import {
  COUNT_FILE_NAMES,
  GROUP_FILE_NAMES,
  type ProgrammeFileOptions,
  countFiles,
  folderNameOf,
  groupFiles,
  unionOf,
} from '@doseg/reports';
import type { Session } from '../register/session';
import type { FileOptions } from './file-options';

type Options = FileOptions & { readonly out: string };

/** Gives each group's folder. */
export function writeGroupFiles(
  session: Session,
  { territory, groups, countsOf }: ProgrammeList,
  grouping: Grouping,
  { out, language, legal = false }: Options,
): Promise<string[]> {
  return withEncoders(session, territory.datasetId, language, async (encoders) => {
    const names = GROUP_FILE_NAMES.filter((name) => isPossible(name, encoders));
    const folders: string[] = [];
    for (const group of groups) {
      const area = { group, grouping, legal, counts: countsOf(unionOf({ group, legal }).cells) };
      const folder = join(out, folderNameOf(group.name || 'stations'));
      await writeAll(folder, names, await groupFiles(area, names, { ...encoders, contour: session.contour }), legal);
      folders.push(folder);
    }
    return folders;
  });
}

/** Gives the paths of the files. */
export function writeCountFiles(session: Session, count: CountedProgrammes, options: Options): Promise<string[]> {
  return withEncoders(session, count.territory.datasetId, options.language, async (encoders) => {
    const names = COUNT_FILE_NAMES.filter((name) => isPossible(name, encoders));
    return writeAll(options.out, names, await countFiles(count, names, encoders), count.legal);
  });
}

function isPossible(name: string, { dataset }: ProgrammeFileOptions): boolean {
  return !name.endsWith('.csv') || dataset.municipalities.length > 0;
}

async function withEncoders<Result>(
  { datasets }: Session,
  datasetId: string,
  language: Options['language'],
  work: (encoders: ProgrammeFileOptions) => Promise<Result>,
): Promise<Result> {
  const dataset = await datasets.dataset(datasetId);
  const pool = new WorkerPool();
  return work({ dataset, datasets, pool, language }).finally(() => pool.close());
}

/** The legal files have other names, so that neither kind can pass for the other. */
async function writeAll(folder: string, names: string[], files: Uint8Array[], legal: boolean): Promise<string[]> {
  const paths = names.map((name) => join(folder, legal ? `legal-${name}` : name));
  for (const [i, path] of paths.entries()) await writeWholeFile(path, files[i]);
  return paths;
}
