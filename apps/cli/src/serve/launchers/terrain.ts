import { join } from 'node:path';
import { createTerrainServices } from '@doseg/app-terrain';
import { dataFilesOf } from '../../options/data';
import type { Launcher } from '../launch-context';

export const launch: Launcher = async ({ options, settings, logger }) => ({
  services: await createTerrainServices({
    files: dataFilesOf(options),
    archiveFolder: join(settings.dataFolder, 'datasets'),
    onNote: (remark) => logger.warn({}, remark),
  }),
});
