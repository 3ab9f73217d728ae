import { createHash } from 'node:crypto';
import { Fault } from '@doseg/fault';
import type { BackupSummary, StreamBackupResponse } from '@doseg/proto/registry/v1/backup';

/** Hands each piece of a backup to `write`. Fails unless they add up to the file that the registry says it sent. */
export async function receiveBackup(
  responses: AsyncIterable<StreamBackupResponse>,
  write: (piece: Uint8Array) => Promise<unknown>,
): Promise<BackupSummary> {
  const hash = createHash('sha256');
  let summary: BackupSummary | undefined;
  for await (const { part } of responses) {
    if (part?.$case === 'summary') summary = part.value;
    if (part?.$case !== 'piece') continue;
    hash.update(part.value);
    await write(part.value);
  }
  if (summary?.sha256 !== hash.digest('hex'))
    throw new Fault('unavailable', 'The backup did not arrive whole. Try again.');
  return summary;
}
