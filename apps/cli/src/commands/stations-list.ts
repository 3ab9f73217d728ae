import { type Band, frequencyLabel } from '@doseg/act';
import { bandCodec, stateCodec, validityCodec } from '@doseg/evaluation';
import { type Command, Option } from 'commander';
import { print, printJson } from '../output';
import { type StatusJson, flatStatus, statusJson } from '../register/json';
import { type SessionOptions, addSessionOptions, listStatuses, withSession } from '../register/session';
import { counted, filledTable, numberCell } from '../text/register';

const STATES = ['current', 'pending', 'parked', 'exempt'] as const;
const VALIDITIES = ['in-force', 'upcoming', 'expired', 'revoked'] as const;
const HEADINGS = [
  ...['Id', 'Name', 'Country', 'Frequency', 'Validity', 'State'],
  ...['Evaluated km²', 'Determined km²', 'Lost km²', 'Gained km²', 'Adopted'],
];

interface ListOptions extends SessionOptions {
  readonly country?: string;
  readonly band?: Band;
  readonly search?: string;
  readonly state?: (typeof STATES)[number][];
  readonly validity?: (typeof VALIDITIES)[number][];
  readonly departed?: boolean;
  readonly undetermined?: boolean;
}

export function defineList(command: Command): void {
  command
    .description('List the stations of a running register')
    .option('--country <code>', 'such as SI')
    .addOption(new Option('--band <band>', 'one band').choices(['fm', 'mf']))
    .option('--search <text>', 'a part of the id, name, holder, programme or decision number')
    .addOption(new Option('--state <state...>', 'of the evaluation').choices(STATES))
    .addOption(
      new Option('--validity <validity...>', 'of the decision; by default all but revoked').choices(VALIDITIES),
    )
    .option('--departed', 'only those whose evaluation departs from their determination')
    .option('--undetermined', 'only those that are evaluated and have no legal area');
  addSessionOptions(command, 'doseg stations list --country SI', 'doseg stations list --departed').action(list);
}

async function list(options: ListOptions): Promise<void> {
  const filters = {
    country: options.country?.toUpperCase(),
    band: options.band && bandCodec.encode(options.band),
    query: options.search,
    states: options.state?.map((state) => stateCodec.encode(state)),
    validities: options.validity?.map((validity) => validityCodec.encode(validity)),
    departed: options.departed,
    undetermined: options.undetermined,
  };
  const statuses = (await withSession(options, ({ registry }) => listStatuses(registry, filters))).map(statusJson);
  if (options.json) printJson(statuses.map(flatStatus));
  else if (statuses.length === 0) print('No stations.');
  else print(`${filledTable(HEADINGS, statuses.map(rowOf))}\n\n${counted(statuses.length, 'station')}.`);
}

function rowOf({ station, name, parameters, state, evaluation, determination, difference }: StatusJson): string[] {
  const change = difference?.departs ? difference : undefined;
  const areas = [evaluation, determination, change?.lost, change?.gained].map((area) => numberCell(area?.areaKm2, 2));
  return [
    station,
    name,
    parameters.country,
    frequencyLabel(parameters),
    parameters.validity,
    state,
    ...areas,
    determination?.adopted ? 'yes' : '',
  ];
}
