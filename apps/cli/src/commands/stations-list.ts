import { frequencyLabel } from '@doseg/act';
import type { Command } from 'commander';
import { type StationFilterOptions, addStationFilters, stationFilterOf } from '../options/station-filters';
import { print, printJson } from '../output';
import { type StatusJson, flatStatus, statusJson } from '../register/json';
import { type SessionOptions, addSessionOptions, listStatuses, withSession } from '../register/session';
import { counted, filledTable, numberCell } from '../text/register';

const HEADINGS = [
  ...['Id', 'Name', 'Country', 'Frequency', 'Validity', 'State'],
  ...['Evaluated km²', 'Determined km²', 'Lost km²', 'Gained km²', 'Adopted'],
];

export function defineList(command: Command): void {
  addStationFilters(command.description('List the stations of a running register'));
  addSessionOptions(command, 'doseg stations list --country SI', 'doseg stations list --departed').action(list);
}

async function list(options: SessionOptions & StationFilterOptions): Promise<void> {
  const filters = stationFilterOf(options);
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
