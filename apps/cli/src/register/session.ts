import { DatasetReader } from '@doseg/api';
import { collect } from '@doseg/concurrency';
import {
  type ContourClient,
  MAX_PAGE_SIZE,
  type ProgrammeClient,
  type RegistryClient,
  type RegistryClients,
  pagesOf,
  registryClients,
} from '@doseg/evaluation';
import { required } from '@doseg/fault';
import type { Client } from '@doseg/grpc';
import { ContourServiceService } from '@doseg/proto/contour/v1/contour';
import { EvaluatorServiceService } from '@doseg/proto/evaluator/v1/evaluator';
import { FitServiceService } from '@doseg/proto/evaluator/v1/fit';
import { ProgrammeServiceService } from '@doseg/proto/evaluator/v1/programmes';
import { ReportServiceService } from '@doseg/proto/evaluator/v1/report';
import { BackupServiceService } from '@doseg/proto/registry/v1/backup';
import type { StationStatus } from '@doseg/proto/registry/v1/records';
import { ListStationsRequest } from '@doseg/proto/registry/v1/registry';
import { StudyServiceService } from '@doseg/proto/registry/v1/study';
import { TerrainServiceService } from '@doseg/proto/terrain/v1/terrain';
import type { Command } from 'commander';
import { type ServerOptions, addServerOptions, connectToServer } from '../options/server';
import { type DeterminationJson, determinationJson } from './json';

export interface SessionOptions extends ServerOptions {
  readonly json?: boolean;
}

/** The services behind one address: the registry passes on the calls that are not its own. */
export interface Session extends RegistryClients {
  readonly evaluator: Client<typeof EvaluatorServiceService>;
  readonly fits: Client<typeof FitServiceService>;
  readonly programmes: ProgrammeClient;
  readonly contour: ContourClient;
  readonly reports: Client<typeof ReportServiceService>;
  readonly backups: Client<typeof BackupServiceService>;
  readonly studies: Client<typeof StudyServiceService>;
  readonly datasets: DatasetReader;
}

/** The options and the examples of a command that works on the register. */
export function addSessionOptions(command: Command, ...examples: string[]): Command {
  const heading = examples.length > 1 ? 'Examples' : 'Example';
  command.option('--json', 'print the result as JSON');
  return addServerOptions(command).addHelpText('after', `\n${heading}:\n  ${examples.join('\n  ')}`);
}

export async function withSession<Result>(
  options: ServerOptions,
  work: (session: Session) => Promise<Result>,
): Promise<Result> {
  const connection = connectToServer(options);
  try {
    return await work({
      ...registryClients(connection),
      evaluator: connection.client(EvaluatorServiceService),
      fits: connection.client(FitServiceService),
      programmes: connection.client(ProgrammeServiceService),
      contour: connection.client(ContourServiceService),
      reports: connection.client(ReportServiceService),
      backups: connection.client(BackupServiceService),
      studies: connection.client(StudyServiceService),
      datasets: new DatasetReader(connection.client(TerrainServiceService)),
    });
  } finally {
    connection.close();
  }
}

export async function readStatus(registry: RegistryClient, stationId: string): Promise<StationStatus> {
  return required((await registry.getStation({ stationId })).status, 'status');
}

export async function listStatuses(
  registry: RegistryClient,
  filters: Partial<ListStationsRequest>,
): Promise<StationStatus[]> {
  const request = ListStationsRequest.create({ ...filters, pageSize: MAX_PAGE_SIZE });
  const pages = await collect(pagesOf((pageToken) => registry.listStations({ ...request, pageToken })));
  return pages.flatMap(({ stations }) => stations);
}

/** Oldest first. An empty id stands for every station. */
export async function listDeterminations(registry: RegistryClient, stationId: string): Promise<DeterminationJson[]> {
  const pages = pagesOf((pageToken) => registry.listDeterminations({ stationId, pageToken, pageSize: MAX_PAGE_SIZE }));
  return (await collect(pages)).flatMap((page) => page.determinations.map(determinationJson)).reverse();
}
