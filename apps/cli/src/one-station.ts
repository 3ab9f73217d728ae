// What explain and measurements share: one station's scenario, from files or from a running register.
import { type Calculators, type Scenario, calculatorsOver, presentScenario, registryClients } from '@doseg/evaluation';
import { invalidInput } from '@doseg/fault';
import { Validity } from '@doseg/proto/registry/v1/records';
import type { Command, Option } from 'commander';
import { type ServerOptions, addServerOptions, connectToServer } from './options/server';
import { note } from './output';
import {
  type StationCalculationOptions,
  addStationCalculationOptions,
  withIds,
  withStationCalculation,
} from './station-calculation';

type OneStationOptions = Partial<StationCalculationOptions> & ServerOptions;

export type WithScenario = <Result>(
  id: string,
  work: (calculators: Calculators, scenario: Scenario) => Promise<Result>,
) => Promise<Result>;

/**
 * Adds the options of both ways, and gives the function that takes the way which the user then chooses.
 * The command uses the flags in `reserved` for something else, so the register is read without them.
 */
export function addOneStationOptions(command: Command, reserved: readonly string[] = []): WithScenario {
  const added = (add: (command: Command) => Command): Option[] => {
    const before = command.options.length;
    return add(command).options.slice(before);
  };
  const calculating = added(addStationCalculationOptions);
  const ofFiles = calculating.filter(({ long = '' }) => long !== '--json' && !reserved.includes(long));
  const withheld = calculating
    .filter(({ long = '' }) => reserved.includes(long))
    .map((option) => [option.attributeName(), undefined] as const);
  const ofServer = added(addServerOptions);
  for (const option of ofFiles) option.makeOptionMandatory(false);
  const typed = (options: readonly Option[]): string | undefined =>
    options.find((option) => command.getOptionValueSource(option.attributeName()) === 'cli')?.long;

  return (id, work) => {
    const { stations, ...options } = command.opts<OneStationOptions>();
    const stray = typed(stations ? ofServer : ofFiles);
    if (stray && stations)
      throw invalidInput(`${stray} is for a running register, and --stations for files. Give one of the two.`);
    if (stray)
      throw invalidInput(`${stray} needs --stations <file>. A running register has its own stations, data and method.`);
    if (!stations) return onRegister(options, id, work);
    return withStationCalculation(
      { ...options, ...Object.fromEntries(withheld), stations },
      withIds([id], stations),
      ({ calculators, scenarios }) => work(calculators, scenarios[0]),
    );
  };
}

async function onRegister<Result>(
  options: ServerOptions,
  id: string,
  work: (calculators: Calculators, scenario: Scenario) => Promise<Result>,
): Promise<Result> {
  const server = connectToServer(options);
  try {
    const { scenario, status } = await presentScenario(registryClients(server).registry, id);
    if (status.record?.validity !== Validity.IN_FORCE) note(`Note: ${id} is not in force. It is taken as if it were.`);
    const connections = { terrain: server, propagation: server, interference: server, contour: server };
    return await work(calculatorsOver(connections), scenario);
  } finally {
    server.close();
  }
}
