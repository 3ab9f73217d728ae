import { receiveBackup } from '@doseg/evaluation';
import { Fault } from '@doseg/fault';
import type { BackupSummary } from '@doseg/proto/registry/v1/backup';
import { Hono } from 'hono';
import { stream } from 'hono/streaming';
import type { Backend } from '../backend';
import type { ConsoleEnv } from '../http/context';
import { reportFault } from '../http/faults';
import type { BackupView } from '../views';

export function backupRoutes({ backups }: Backend): Hono<ConsoleEnv> {
  const app = new Hono<ConsoleEnv>();

  // What a backup lacks, or that it failed, is known only at its end. So the file is followed by that as JSON, and then
  // by the JSON's length in four bytes.
  app.get('/backup', (c) => {
    if (!c.var.may.edit) throw new Fault('forbidden', 'This needs the role editor.');
    c.header('content-type', 'application/octet-stream');
    c.header('x-accel-buffering', 'no');
    return stream(c, async (body) => {
      const outcome = await receiveBackup(backups.streamBackup({}, c.var.call), (piece) => body.write(piece)).then(
        backupView,
        (error: unknown) => ({ fault: reportFault(error, c) }),
      );
      const [json, length] = [Buffer.from(JSON.stringify(outcome)), Buffer.alloc(4)];
      length.writeUInt32BE(json.length);
      await body.write(Buffer.concat([json, length]));
    });
  });

  return app;
}

function backupView({ time, sizeBytes, sha256, rows, datasetIds, missingDatasets }: BackupSummary): BackupView {
  const counts = { stations: rows.stations, determinations: rows.determinations, datasets: datasetIds.length };
  return { time: time?.toISOString() ?? '', sizeBytes, sha256, ...counts, missingDatasets };
}
