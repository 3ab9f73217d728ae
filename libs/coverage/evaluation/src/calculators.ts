import { DatasetReader } from '@doseg/api';
import type { Client, Connection } from '@doseg/grpc';
import { ContourServiceService } from '@doseg/proto/contour/v1/contour';
import { InterferenceServiceService } from '@doseg/proto/interference/v1/interference';
import { PropagationServiceService } from '@doseg/proto/propagation/v1/propagation';
import { TerrainServiceService } from '@doseg/proto/terrain/v1/terrain';

export const CALCULATING_SERVICES = ['terrain', 'propagation', 'interference', 'contour'] as const;
type CalculatingService = (typeof CALCULATING_SERVICES)[number];
export type Connections = Record<CalculatingService, Connection>;

/** The four calculating services, wherever they run. */
export interface Calculators {
  readonly connections: Connections;
  readonly datasets: DatasetReader;
  readonly propagation: Client<typeof PropagationServiceService>;
  readonly interference: Client<typeof InterferenceServiceService>;
  readonly contour: Client<typeof ContourServiceService>;
}

/** Pass the process's reader of datasets, if it has one, so that no tile is fetched twice. */
export function calculatorsOver(
  connections: Connections,
  datasets = new DatasetReader(connections.terrain.client(TerrainServiceService)),
): Calculators {
  return {
    connections,
    datasets,
    propagation: connections.propagation.client(PropagationServiceService),
    interference: connections.interference.client(InterferenceServiceService),
    contour: connections.contour.client(ContourServiceService),
  };
}
