import type { RegistryClient } from '@doseg/evaluation';
import { required, toFault } from '@doseg/fault';
import type { Command } from 'commander';
import { formatNumber, print, printJson, printWarnings } from '../output';
import { warningsOfEvaluation } from '../register/evaluation-warnings';
import { headJson, statusJson } from '../register/json';
import { type Session, type SessionOptions, addSessionOptions, readStatus, withSession } from '../register/session';
import { headText } from '../text/record';
import { statusText } from '../text/register';

export function define(command: Command): void {
  command.argument('[id]', 'the station; without it, the counts of the whole register');
  addSessionOptions(command, 'doseg status si-krvavec-98900 --server 127.0.0.1:50051').action(
    (id: string | undefined, options: SessionOptions) =>
      withSession(options, (session) =>
        id === undefined ? ofRegister(session, options) : ofStation(session, id, options),
      ),
  );
}

async function ofStation({ registry }: Session, id: string, { json }: SessionOptions): Promise<void> {
  const status = statusJson(await readStatus(registry, id));
  const [altered, computed, { chainHead }] = await Promise.all([
    warningsOfLegalArea(registry, id),
    status.evaluation?.id ? warningsOfEvaluation(registry, status.evaluation.id) : [],
    registry.getStatistics({}),
  ]);
  const warnings = [...altered, ...computed];
  printWarnings(warnings);
  if (json) printJson({ ...status, ...headJson(chainHead), warnings });
  else print(`${statusText(status)}\n  Head           ${headText(chainHead)}`);
}

/** A status shows what is stored, so it must say when the registry would refuse to export that. */
async function warningsOfLegalArea(registry: RegistryClient, id: string): Promise<{ code: string; message: string }[]> {
  try {
    await registry.getEvaluation({ area: { area: { $case: 'determinedStationId', value: id } } });
    return [];
  } catch (error) {
    const { code, message } = toFault(error);
    if (code === 'not-found') return [];
    if (code === 'precondition') return [{ code: 'record-altered', message }];
    throw error;
  }
}

async function ofRegister({ registry }: Session, { json }: SessionOptions): Promise<void> {
  const { statistics, basis, chainHead } = await registry.getStatistics({});
  const { stations, current, pending, parked, determined, undetermined, departed, eventCursor } = required(
    statistics,
    'statistics',
  );
  const counts = { stations, current, pending, parked, determined, undetermined, departed };
  if (json) {
    printJson({ ...counts, eventCursor, dataset: basis?.datasetId ?? null, ...headJson(chainHead) });
    return;
  }
  for (const [name, count] of Object.entries(counts)) print(`${name.padEnd(14)}${formatNumber(count)}`);
  print(`${'dataset'.padEnd(14)}${basis?.datasetId ?? 'none: no evaluator has started yet'}`);
  print(`${'head'.padEnd(14)}${headText(chainHead)}`);
}
