import { WorkerPool } from '@doseg/concurrency';
import { readEvaluation, recordedResult } from '@doseg/evaluation';
import { writeResult } from '@doseg/reports';
import type { Command } from 'commander';
import { type FormatOptions, addFormatOptions, formatsOf } from '../options/formats';
import { note, print, printJson, printWarnings } from '../output';
import { type AreaOptions, addAreaOptions, areaOf } from '../register/area-options';
import { determinationJson, evaluationJson } from '../register/json';
import { type Session, type SessionOptions, addSessionOptions, readStatus, withSession } from '../register/session';
import { annulmentText, determinationText, extentText } from '../text/register';

interface ExportOptions extends SessionOptions, AreaOptions, FormatOptions {
  readonly out: string;
}

export function define(command: Command): void {
  command.argument('<id>', 'the station').option('--out <folder>', 'gets a folder for the station', 'exports');
  addSessionOptions(
    addAreaOptions(addFormatOptions(command), 'evaluated'),
    'doseg export si-krvavec-98900 --out review',
    'doseg export si-krvavec-98900 --determined --format pdf,gpkg --language sl --out decision',
  ).action(async (id: string, options: ExportOptions) => {
    const pool = new WorkerPool();
    await withSession(options, (session) => exportArea(session, pool, id, options)).finally(() => pool.close());
  });
}

async function exportArea(session: Session, pool: WorkerPool, id: string, options: ExportOptions): Promise<void> {
  const { registry, datasets } = session;
  const area = await areaOf(registry, id, options, 'evaluated');
  const recorded = await readEvaluation(registry, area);
  const { evaluation, ...details } = await recordedResult(session, recorded);
  const folder = await writeResult(evaluation, options.out, { datasets, pool, ...details, ...formatsOf(options) });

  printWarnings(details.summary.warnings);
  if (area.$case === 'evaluatedStationId') {
    const { current, evaluation: latest } = await readStatus(registry, id);
    if (!current || latest?.id !== recorded.record.id) note('Warning: This evaluation is not current.');
    if (recorded.difference?.departs) note('Note: It departs from the legal area, which --determined exports.');
  }
  const record = evaluationJson(recorded.record);
  const determination = recorded.determination ? determinationJson(recorded.determination) : null;
  if (determination?.annulled)
    note(`Warning: This is no legal area. It was annulled on ${annulmentText(determination)}`);
  const what = determination
    ? `Determination ${determination.id} of ${id}: ${determinationText(determination)}`
    : `Evaluation ${record.id} of ${id}: ${extentText(record)}`;
  if (options.json) printJson({ station: id, evaluation: record, determination, folder });
  else print(`${what}\nFiles are in ${folder}`);
}
