import { WorkerPool } from '@doseg/concurrency';
import { LANGUAGES, type Language } from '@doseg/language';
import { type AnsweredWhatIf, examinationFiles, writeExamination } from '@doseg/reports';
import { type Command, Option } from 'commander';
import { note } from '../output';
import type { Session } from './session';

export interface ExaminationFlags {
  readonly examination?: string;
  readonly language?: Language;
  readonly polarisation?: 'h' | 'v';
}

export function addExaminationOptions(command: Command): void {
  const options = [
    new Option('--examination <folder>', 'write it there as a PDF, with a GeoPackage and a T01 notice').conflicts(
      'scan',
    ),
    new Option('--language <code>', 'of the PDF (default: en)').choices(LANGUAGES),
    new Option('--polarisation <plane>', 'in the notice (default: h)').choices(['h', 'v']),
  ];
  for (const option of options) command.addOption(option.helpGroup('The examination:'));
}

/** Writes the examination's files if they are asked for, and returns their paths. */
export async function saveExamination(
  session: Session,
  whatIf: AnsweredWhatIf,
  flags: ExaminationFlags,
): Promise<string[]> {
  const { examination: folder, language = 'en' } = flags;
  if (folder === undefined) return [];
  const pool = new WorkerPool();
  const options = { pool, language, polarisation: flags.polarisation === 'v' ? 'V' : 'H' } as const;
  const files = await examinationFiles(session, whatIf, options).finally(() => pool.close());
  for (const { name, notes } of files) for (const text of notes) note(`Note: ${name}: ${text}`);
  return writeExamination(folder, files);
}
