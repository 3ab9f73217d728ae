import { type Datasets, type DatasetsOptions, openDatasets } from '@doseg/geodata';
import { type ServiceBinding, bindService } from '@doseg/grpc';
import { GroundServiceService } from '@doseg/proto/terrain/v1/ground';
import { TerrainServiceService } from '@doseg/proto/terrain/v1/terrain';
import { groundHandlers } from './ground-handlers';
import { terrainHandlers } from './terrain-handlers';

/** Opens and checks the files, archives them if there is an archive, and gives the services over them. */
export async function createTerrainServices(options: DatasetsOptions): Promise<ServiceBinding[]> {
  return terrainServicesOver(await openDatasets(options));
}

function terrainServicesOver(datasets: Datasets): ServiceBinding[] {
  return [
    bindService(TerrainServiceService, terrainHandlers(datasets)),
    bindService(GroundServiceService, groundHandlers(datasets)),
  ];
}
