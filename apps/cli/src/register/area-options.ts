import type { RegistryClient } from '@doseg/evaluation';
import { invalidInput } from '@doseg/fault';
import type { AreaReference } from '@doseg/proto/registry/v1/registry';
import { integerFrom } from '@doseg/server';
import { type Command, Option } from 'commander';

export type Area = NonNullable<AreaReference['area']>;
type Latest = 'evaluated' | 'determined';

export interface AreaOptions extends Partial<Record<Latest, boolean>> {
  readonly evaluation?: number;
  readonly determination?: number;
}

/** Which of a station's areas a command is about. */
export function addAreaOptions(command: Command, usual: Latest): Command {
  const id = integerFrom(1);
  const ifUsual = (latest: Latest): string => (latest === usual ? ' (the default)' : '');
  const options = [
    new Option('--evaluated', `its latest evaluation${ifUsual('evaluated')}`),
    new Option('--determined', `its legal area${ifUsual('determined')}`),
    new Option('--evaluation <id>', 'one that `history --evaluations` lists').argParser(id),
    new Option('--determination <id>', 'one that `history --determinations` lists').argParser(id),
  ];
  for (const option of options) {
    const others = options.filter((other) => other !== option).map((other) => other.attributeName());
    command.addOption(option.conflicts(others).helpGroup('Which area:'));
  }
  return command;
}

export async function areaOf(
  registry: RegistryClient,
  stationId: string,
  options: AreaOptions,
  usual: Latest,
): Promise<Area> {
  const value = options.evaluation ?? options.determination;
  if (value === undefined) {
    const latest = options.evaluated ? 'evaluated' : options.determined ? 'determined' : usual;
    return { $case: `${latest}StationId`, value: stationId };
  }
  const kind = options.evaluation === undefined ? 'determination' : 'evaluation';
  const area: Area = { $case: `${kind}Id`, value };
  const owner = (await registry.getEvaluation({ area: { area } })).detail?.evaluation?.stationId ?? '';
  if (owner !== stationId) throw invalidInput(`The ${kind} ${value} is that of ${owner}, not of ${stationId}.`);
  return area;
}
