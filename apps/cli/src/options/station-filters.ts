import type { Band } from '@doseg/act';
import { bandCodec, stateCodec, validityCodec } from '@doseg/evaluation';
import type { ListStationsRequest } from '@doseg/proto/registry/v1/registry';
import { type Command, Option } from 'commander';

const STATES = ['current', 'pending', 'parked', 'exempt'] as const;
const VALIDITIES = ['in-force', 'upcoming', 'expired', 'revoked'] as const;

export interface StationFilterOptions {
  readonly country?: string;
  readonly band?: Band;
  readonly search?: string;
  readonly state?: (typeof STATES)[number][];
  readonly validity?: (typeof VALIDITIES)[number][];
  readonly departed?: boolean;
  readonly undetermined?: boolean;
}

export function addStationFilters(command: Command): Command {
  return command
    .option('--country <code>', 'such as SI')
    .addOption(new Option('--band <band>', 'one band').choices(['fm', 'mf']))
    .option('--search <text>', 'a part of the id, name, holder, programme or decision number')
    .addOption(new Option('--state <state...>', 'of the evaluation').choices(STATES))
    .addOption(
      new Option('--validity <validity...>', 'of the decision; by default all but revoked').choices(VALIDITIES),
    )
    .option('--departed', 'only those whose evaluation departs from their determination')
    .option('--undetermined', 'only those that are evaluated and have no legal area');
}

export function stationFilterOf(options: StationFilterOptions): Partial<ListStationsRequest> {
  return {
    country: options.country?.toUpperCase(),
    band: options.band && bandCodec.encode(options.band),
    query: options.search,
    states: options.state?.map((state) => stateCodec.encode(state)),
    validities: options.validity?.map((validity) => validityCodec.encode(validity)),
    departed: options.departed,
    undetermined: options.undetermined,
  };
}
