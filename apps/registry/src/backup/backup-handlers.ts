import { createHash } from 'node:crypto';
import { messageOf } from '@doseg/fault';
import { VERSION } from '@doseg/file-io';
import type { Client, Handlers } from '@doseg/grpc';
import type { BackupServiceService } from '@doseg/proto/registry/v1/backup';
import type { ArchiveServiceService } from '@doseg/proto/terrain/v1/archive';
import { Turns } from '../store/database/turns';
import type { RegisterStore, StoreOptions } from '../store/store';
import { Tally } from './contents';
import { encodeBackup } from './encode';
import { type Entry, FORMAT_NAME, FORMAT_VERSION, type Line } from './format';
import { embeddedMoment, serverMoment } from './moment';

export interface BackupSources extends Pick<StoreOptions, 'database'> {
  /** Absent when the registry has no address of the terrain service. */
  readonly archive?: Client<typeof ArchiveServiceService>;
}

export function backupHandlers(
  store: RegisterStore,
  { database, archive }: BackupSources,
): Handlers<typeof BackupServiceService> {
  const takeMoment = 'folder' in database ? embeddedMoment : serverMoment;
  // Each backup holds a connection to a server for as long as it reads, and the pool has few.
  const readers = new Turns();

  async function* linesOf(signal: AbortSignal): AsyncGenerator<Line> {
    const endTurn = await readers.take();
    const moment = await takeMoment(() => store.connect()).catch((error: unknown) => {
      endTurn();
      throw error;
    });
    try {
      const [{ schemaVersion }, time] = [moment, store.clock().toISOString()];
      yield { format: FORMAT_NAME, formatVersion: FORMAT_VERSION, version: VERSION, schemaVersion, time };
      yield* moment.pages();
    } finally {
      await moment.close().finally(endTurn);
    }
    for (const id of moment.datasetIds) yield* datasetEntries(archive, id, signal);
  }

  return {
    async *streamBackup(_, { signal }) {
      const [tally, hash] = [new Tally(), createHash('sha256')];
      let sizeBytes = 0;
      for await (const piece of encodeBackup(tally.count(linesOf(signal)))) {
        hash.update(piece);
        sizeBytes += piece.length;
        yield { part: { $case: 'piece', value: piece } };
      }
      const contents = tally.contents();
      const summary = { ...contents, time: new Date(contents.time), sizeBytes, sha256: hash.digest('hex') };
      yield { part: { $case: 'summary', value: summary } };
    },
  };
}

/** The register is worth saving without a dataset, so one that cannot be had is noted. One that breaks off is a failure. */
async function* datasetEntries(
  archive: BackupSources['archive'],
  dataset: string,
  signal: AbortSignal,
): AsyncGenerator<Entry> {
  if (!archive) {
    yield { kind: 'missing', dataset, reason: 'The registry knows no terrain service. Set DOSEG_TERRAIN_ADDRESS.' };
    return;
  }
  let begun = false;
  try {
    for await (const { path, piece } of archive.streamDatasetFiles({ datasetId: dataset }, { signal })) {
      begun = true;
      yield { kind: 'file', dataset, path, base64: piece.toString('base64') };
    }
  } catch (error) {
    if (begun || signal.aborted) throw error;
    yield { kind: 'missing', dataset, reason: messageOf(error) };
  }
}
