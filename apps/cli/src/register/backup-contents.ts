import { required } from '@doseg/fault';
import type { BackupSummary } from '@doseg/proto/registry/v1/backup';
import { counted, timeText } from '../text/register';

type Contents = Omit<BackupSummary, 'time' | 'sizeBytes' | 'sha256'> & { readonly time?: Date | string };

export interface ContentsJson extends Omit<Contents, 'time' | 'datasetIds'> {
  readonly time: string;
  readonly datasets: readonly string[];
}

export function contentsJson({
  time,
  version,
  schemaVersion,
  rows,
  datasetIds,
  missingDatasets,
}: Contents): ContentsJson {
  const moment = new Date(required(time, 'time')).toISOString();
  return { time: moment, version, schemaVersion, rows, datasets: datasetIds, missingDatasets };
}

export function contentsText({ time, rows, datasets }: ContentsJson): string {
  const records = [counted(rows.stations, 'station'), counted(rows.determinations, 'determination')].join(', ');
  return `the register as of ${timeText(time)}, with ${records} and ${counted(datasets.length, 'dataset')}`;
}

export function missingWarnings({ missingDatasets }: ContentsJson): { message: string }[] {
  return missingDatasets.map(({ id, reason }) => ({ message: `The backup lacks dataset ${id}. ${reason}` }));
}
