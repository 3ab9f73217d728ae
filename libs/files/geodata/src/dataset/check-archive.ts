import { Fault } from '@doseg/fault';
import type { Archive } from './archive';

/** Fails unless the dataset is whole on disk now. Every file is read and hashed again. */
export async function checkArchive(archive: Archive | undefined, id: string): Promise<void> {
  if (!archive) throw new Fault('precondition', 'The terrain service keeps no archive.');
  if (await archive.find(id)) return;
  throw new Fault(
    'precondition',
    'The terrain service lacks the dataset on disk, or its manifest. Restore its archive, the folder "datasets" under ' +
      "--data, from a backup. Or move away what is left of the dataset's folder, and start the service once with the same files.",
  );
}
