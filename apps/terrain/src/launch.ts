import { type Launcher, archiveFolderOf } from '@doseg/server';
import { type DataOptions, dataFilesOf } from './data-options';
import { createTerrainServices } from './services';

export const launch: Launcher<DataOptions> = async ({ options, settings, logger }) => ({
  services: await createTerrainServices({
    files: dataFilesOf(options),
    archiveFolder: archiveFolderOf(settings),
    onNote: (note) => logger.info({}, `Note: ${note}`),
    onWarning: (warning) => logger.warn({}, warning),
  }),
});
