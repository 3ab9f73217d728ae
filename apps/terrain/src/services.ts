import { type Datasets, type DatasetsOptions, archivedPieces, openDatasets } from '@doseg/geodata';
import { type ServiceBinding, bindService } from '@doseg/grpc';
import { ArchiveServiceService } from '@doseg/proto/terrain/v1/archive';
import { GroundServiceService } from '@doseg/proto/terrain/v1/ground';
import { TerrainServiceService } from '@doseg/proto/terrain/v1/terrain';
import { groundHandlers } from './ground-handlers';
import { terrainHandlers } from './terrain-handlers';

/** Opens and checks the files, archives them if there is an archive, and gives the services over them. */
export async function createTerrainServices(options: DatasetsOptions): Promise<ServiceBinding[]> {
  const archive = bindService(ArchiveServiceService, {
    streamDatasetFiles: ({ datasetId }) => archivedPieces(options.archiveFolder, datasetId),
  });
  return [...terrainServicesOver(await openDatasets(options)), archive];
}

function terrainServicesOver(datasets: Datasets): ServiceBinding[] {
  return [
    bindService(TerrainServiceService, terrainHandlers(datasets)),
    bindService(GroundServiceService, groundHandlers(datasets)),
  ];
}
