import { collect } from '@doseg/concurrency';
import {
  type EvaluationOptions,
  MAX_PAGE_SIZE,
  type RecordedEvaluation,
  pagesOf,
  readEvaluation,
} from '@doseg/evaluation';
import { Fault, type FaultCode, required, toFault } from '@doseg/fault';
import type { VerifyAllRequest } from '@doseg/proto/evaluator/v1/evaluator';
import type { Determination, RecordCheck } from '@doseg/proto/registry/v1/records';
import type { AreaReference } from '@doseg/proto/registry/v1/registry';
import { TerrainServiceService } from '@doseg/proto/terrain/v1/terrain';
import type { Services } from './job-outcome';
import { recount } from './recount';
import { type Reproduction, reproduce } from './reproduce';

/** These say nothing about a record, so they end the run. */
const INTERRUPTIONS: readonly FaultCode[] = ['unavailable', 'overloaded', 'cancelled', 'deadline'];

export interface Verification extends Reproduction {
  readonly record: RecordCheck;
  readonly verified: boolean;
}

interface Outcome {
  readonly determination: Determination;
  readonly verification?: Verification;
  /** Why there is no verification. */
  readonly error?: string;
}

/** Checks the register's record and the dataset's archive, and computes one area again. */
export async function verify(
  services: Services,
  { area, head }: { readonly area: NonNullable<AreaReference['area']>; readonly head?: string },
  options: EvaluationOptions = {},
): Promise<Verification> {
  const { registry } = services;
  // An area that cannot be read or found may be the very thing that was tampered with, so the check comes before its fault.
  const recorded = await readEvaluation(registry, area, options).catch(faultOfRecord);
  const named = typeof area.value === 'string' ? area.value : '';
  const stationId = recorded instanceof Fault ? named : recorded.record.stationId;
  const record = required((await registry.checkRecord({ head, stationId }, options)).check, 'check');
  const outcome =
    recorded instanceof Fault ? recorded : await verifier(services, record, options)(recorded).catch(faultOfRecord);
  if (!(outcome instanceof Fault)) return outcome;
  if (record.faultCount === 0) throw outcome;
  const untold = record.faults.map(({ message }) => message).filter((message) => !outcome.message.includes(message));
  throw new Fault('precondition', [...untold, outcome.message].join('\n'), { cause: outcome });
}

/** The check of the record, and then each determination, oldest first. One that fails does not stop the others. */
export async function* verifyAll(
  services: Services,
  { stationId, head, afterDeterminationId }: VerifyAllRequest,
  options: EvaluationOptions,
): AsyncGenerator<{ record: RecordCheck } | Outcome> {
  const { registry } = services;
  const record = required((await registry.checkRecord({ head, stationId }, options)).check, 'check');
  const list = (pageToken: string) =>
    registry.listDeterminations({ stationId, pageToken, pageSize: MAX_PAGE_SIZE }, options);
  const pages = await collect(pagesOf(list)).catch((error: unknown) => {
    // Tampering can spoil the list itself, and then the record's faults are the answer.
    if (record.faultCount === 0) throw error;
    faultOfRecord(error);
    return [];
  });
  yield { record };

  const verifyRecorded = verifier(services, record, options);
  for (const determination of pages.flatMap(({ determinations }) => determinations).reverse()) {
    if (afterDeterminationId > 0 && determination.id <= afterDeterminationId) continue;
    yield await readEvaluation(registry, { $case: 'determinationId', value: determination.id }, options)
      .then(verifyRecorded)
      .then(
        (verification) => ({ determination, verification }),
        (error: unknown) => ({ determination, error: faultOfRecord(error).message }),
      );
  }
}

/** For one run, in which each dataset's archive is read once. */
function verifier(
  { calculators }: Services,
  record: RecordCheck,
  options: EvaluationOptions,
): (recorded: RecordedEvaluation) => Promise<Verification> {
  const terrain = calculators.connections.terrain.client(TerrainServiceService);
  const archives = new Map<string, Promise<unknown>>();
  return async (recorded) => {
    const { datasetId } = recorded.scenario;
    if (!archives.has(datasetId)) archives.set(datasetId, terrain.checkArchive({ datasetId }, options));
    await archives.get(datasetId)?.catch((cause: unknown) => {
      const files = recorded.summary.dataset.sources.map(({ name }) => name).join(', ');
      const message = `The record rests on the dataset ${datasetId} (${files}). ${faultOfRecord(cause).message}`;
      throw new Fault('precondition', message, { cause });
    });
    const reproduction = await (recorded.determination?.adopted ? recount : reproduce)(calculators, recorded, options);
    const verified = record.faultCount === 0 && reproduction.checks.every(({ agrees }) => agrees);
    return { ...reproduction, record, verified };
  };
}

function faultOfRecord(error: unknown): Fault {
  const fault = toFault(error);
  if (INTERRUPTIONS.includes(fault.code)) throw fault;
  return fault;
}
