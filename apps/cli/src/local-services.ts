import { createContourServices } from '@doseg/app-contour';
import { createInterferenceServices } from '@doseg/app-interference';
import { createPropagationServices } from '@doseg/app-propagation';
import { type DataOptions, addDataOptions, createTerrainServices, dataFilesOf } from '@doseg/app-terrain';
import { WorkerPool } from '@doseg/concurrency';
import { type Calculators, calculatorsOver } from '@doseg/evaluation';
import { connect, listen } from '@doseg/grpc';
import { integerIn } from '@doseg/server';
import { type Command, Option } from 'commander';
import { note } from './output';
import { connectRemoteServices } from './remote-services';

export interface CalculatorOptions extends DataOptions {
  readonly threads?: number;
}

export function addCalculatorOptions(command: Command): Command {
  const threads = new Option('--threads <count>', 'worker threads (default: one a core); results never depend on it');
  return addDataOptions(command).addOption(
    threads.env('DOSEG_THREADS').argParser(integerIn({ min: 1, max: 256, unit: '' })),
  );
}

/** Runs the four calculating services in this process, on a loopback port, unless the settings place them elsewhere. */
export async function withCalculators<Result>(
  options: CalculatorOptions,
  work: (calculators: Calculators, pool: WorkerPool) => Promise<Result>,
): Promise<Result> {
  const remote = connectRemoteServices(options);
  const files = remote.terrain ? undefined : dataFilesOf(options);
  const pool = new WorkerPool(options.threads);
  pool.warmUp(['fm-field']);
  const server = await listen();
  const local = connect(server.address);
  try {
    const calculators = calculatorsOver({
      terrain: local,
      propagation: local,
      interference: local,
      contour: local,
      ...remote,
    });
    const { datasets, connections } = calculators;
    const services = [
      ...(files ? await createTerrainServices({ files, onNote: (text) => note(`Note: ${text}`) }) : []),
      ...createPropagationServices({ datasets, terrain: connections.terrain, pool, remember: false }),
      ...createInterferenceServices({ datasets, propagation: connections.propagation }),
      ...createContourServices({ datasets, pool }),
    ];
    for (const service of services) server.add(service);
    return await work(calculators, pool);
  } finally {
    for (const connection of [local, ...Object.values(remote)]) connection.close();
    server.stop();
    await pool.close();
  }
}
