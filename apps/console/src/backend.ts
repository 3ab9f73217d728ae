import type { WorkerPool } from '@doseg/concurrency';
import {
  type Calculators,
  type Connections,
  type EventClient,
  type ProgrammeClient,
  type RegistryClient,
  calculatorsOver,
  registryClients,
} from '@doseg/evaluation';
import type { CallOptions, Client, Connection } from '@doseg/grpc';
import { EvaluatorServiceService } from '@doseg/proto/evaluator/v1/evaluator';
import { FitServiceService } from '@doseg/proto/evaluator/v1/fit';
import { ProgrammeServiceService } from '@doseg/proto/evaluator/v1/programmes';
import { ReportServiceService } from '@doseg/proto/evaluator/v1/report';
import { BackupServiceService } from '@doseg/proto/registry/v1/backup';
import { StudyServiceService } from '@doseg/proto/registry/v1/study';
import { ReceptionServiceService } from '@doseg/proto/registry/v1/reception';
import { TerrainServiceService } from '@doseg/proto/terrain/v1/terrain';
import { type UsersDatasets, sharedDatasets } from './shared-datasets';

/** The services behind the console. Every call to them carries the user's token. */
export interface Backend {
  readonly registry: RegistryClient;
  readonly events: EventClient;
  readonly backups: Client<typeof BackupServiceService>;
  readonly studies: Client<typeof StudyServiceService>;
  readonly evaluator: Client<typeof EvaluatorServiceService>;
  readonly fitter: Client<typeof FitServiceService>;
  readonly programmes: ProgrammeClient;
  readonly reception: Client<typeof ReceptionServiceService>;
  readonly terrain: Client<typeof TerrainServiceService>;
  readonly reports: Client<typeof ReportServiceService>;
  readonly calculators: Calculators;
  readonly datasetsFor: (call: CallOptions) => UsersDatasets;
  readonly pool: WorkerPool;
  /** The demonstration's made-up measurements. */
  readonly exampleDriveTest?: { readonly stationId: string; readonly path: string };
}

export function backendOver(
  connect: (service: keyof Connections | 'registry' | 'evaluator') => Connection,
  pool: WorkerPool,
): Backend {
  const terrain = connect('terrain').client(TerrainServiceService);
  const { registry, events } = registryClients(connect('registry'));
  return {
    registry,
    events,
    backups: connect('registry').client(BackupServiceService),
    studies: connect('registry').client(StudyServiceService),
    evaluator: connect('evaluator').client(EvaluatorServiceService),
    fitter: connect('evaluator').client(FitServiceService),
    programmes: connect('evaluator').client(ProgrammeServiceService),
    reception: connect('registry').client(ReceptionServiceService),
    terrain,
    reports: connect('evaluator').client(ReportServiceService),
    calculators: calculatorsOver({
      terrain: connect('terrain'),
      propagation: connect('propagation'),
      interference: connect('interference'),
      contour: connect('contour'),
    }),
    datasetsFor: sharedDatasets(terrain),
    pool,
  };
}
