// What coverage, field and explain share: a register, a method, and the calculating services over some data.
import type { DatasetInfo } from '@doseg/api';
import { type MethodOptions, addMethodOptions, methodOf } from '@doseg/app-evaluator';
import type { WorkerPool } from '@doseg/concurrency';
import { type Calculators, type Scenario, scenarioOf } from '@doseg/evaluation';
import { Fault, invalidInput } from '@doseg/fault';
import { siteFault } from '@doseg/interference';
import { repeated } from '@doseg/server';
import type { RegisterEntry } from '@doseg/station-files';
import { suggestion } from '@doseg/text';
import type { Command } from 'commander';
import { type CalculatorOptions, addCalculatorOptions, withCalculators } from './local-services';
import { type RegisterFlags, addRegisterOptions, readRegisters } from './options/register';

export interface StationCalculationOptions extends CalculatorOptions, MethodOptions, RegisterFlags {
  readonly stations: string[];
  readonly json?: true;
}

export interface StationCalculation {
  readonly calculators: Calculators;
  readonly pool: WorkerPool;
  readonly dataset: DatasetInfo;
  /** One for each station chosen, in that order. */
  readonly scenarios: Scenario[];
}

export function addStationCalculationOptions(command: Command): Command {
  command.option('--json', 'print JSON');
  addCalculatorOptions(
    command
      .optionsGroup('Data:')
      .requiredOption('--stations <file>', 'the register; repeat it for several files', repeated),
  );
  return addMethodOptions(addRegisterOptions(command));
}

/** Every input is read and every chosen station checked before the work starts, so bad input leaves nothing behind. */
export function withStationCalculation<Result>(
  options: StationCalculationOptions,
  choose: (entries: readonly RegisterEntry[]) => RegisterEntry[],
  work: (calculation: StationCalculation) => Promise<Result>,
): Promise<Result> {
  return withCalculators(options, async (calculators, pool) => {
    const method = await methodOf(options);
    const { entries } = await readRegisters(options.stations, options);
    const chosen = choose(entries);
    const { datasets } = calculators;
    const dataset = await datasets.current();

    const faults: string[] = [];
    for (const { station, place } of chosen) {
      const fault = await siteFault({ datasets, dataset }, station);
      if (fault !== undefined) faults.push(`${place}: ${fault}`);
    }
    if (faults.length > 0) throw invalidInput(faults);

    const register = entries.map(({ station }) => station);
    const scenarios = chosen.map(({ station }) => scenarioOf(station, register, dataset.id, method));
    return work({ calculators, pool, dataset, scenarios });
  });
}

/** Chooses stations by id, each once. */
export function withIds(
  ids: readonly string[],
  files: readonly string[],
): (entries: readonly RegisterEntry[]) => RegisterEntry[] {
  return (entries) => {
    const byId = new Map(entries.map((entry) => [entry.station.id, entry]));
    const unknown = ids.filter((id) => !byId.has(id));
    if (unknown.length > 0) {
      const hint = (id: string): string => suggestion(id, [...byId.keys()]) || ' `doseg stations check` lists the ids.';
      const lines = unknown.map((id) => `${files.join(', ')}: there is no station "${id}".${hint(id)}`);
      throw new Fault('not-found', lines.join('\n'));
    }
    return [...new Set(ids)].flatMap((id) => byId.get(id) ?? []);
  };
}
