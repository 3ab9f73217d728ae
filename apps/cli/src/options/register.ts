import { Fault, invalidInput } from '@doseg/fault';
import { repeated } from '@doseg/server';
import {
  DATE_ORDERS,
  PATTERN_UNITS,
  POWER_UNITS,
  type Register,
  type RegisterOptions,
  STATION_GRIDS,
  joinRegisters,
  readRegister,
} from '@doseg/station-files';
import { isKnownEncoding } from '@doseg/text';
import { type Command, InvalidArgumentError, Option } from 'commander';
import { note } from '../output';

export interface RegisterFlags extends Pick<
  RegisterOptions,
  'encoding' | 'sheet' | 'fill' | 'skipOtherBands' | 'powerUnit' | 'patternUnit' | 'dateOrder'
> {
  readonly column?: readonly string[];
  readonly skipStation?: readonly string[];
  readonly decimalMark?: 'point' | 'comma';
  readonly stationCrs?: RegisterOptions['grid'];
}

const OTHER_SPELLINGS = new Map([
  ['.', 'point'],
  [',', 'comma'],
  ...['3794', 'epsg:3794', 'd96/tm'].map((name) => [name, 'd96'] as const),
  ...['3912', 'epsg:3912', 'd48/gk'].map((name) => [name, 'd48'] as const),
]);

/** A choice in any case, so that kW and dBW can be typed as they are written. */
function choice(flags: string, description: string, choices: readonly string[]): Option {
  return new Option(flags, description).choices(choices).argParser((text) => {
    const value = OTHER_SPELLINGS.get(text.toLowerCase()) ?? text.toLowerCase();
    if (!choices.includes(value)) throw new InvalidArgumentError(`Allowed choices are ${choices.join(', ')}.`);
    return value;
  });
}

function knownEncoding(name: string): string {
  if (!isKnownEncoding(name)) throw new InvalidArgumentError('Try utf-8, windows-1250, windows-1252 or iso-8859-2.');
  return name;
}

/** How to read a register, for what its file leaves open. */
export function addRegisterOptions(command: Command): Command {
  const options = [
    new Option(
      '--column <column=heading>',
      'read a heading as a column, such as erp_w=Moč; repeat it for more',
    ).argParser(repeated),
    new Option('--fill <column=value>', 'a value for a column that the file lacks, such as country=AT').argParser(
      repeated,
    ),
    new Option('--skip-station <id>', 'leave out the row with this id; repeat it for more').argParser(repeated),
    new Option('--skip-other-bands', 'leave out rows of DAB, television, long wave and short wave'),
    new Option('--sheet <name>', "the workbook's sheet that holds the stations"),
    new Option('--encoding <name>', 'the code page of a text file that is not Unicode').argParser(knownEncoding),
    choice('--decimal-mark <mark>', 'settles numbers such as 1.500', ['point', 'comma']),
    choice('--power-unit <unit>', 'for a power whose heading has no unit', POWER_UNITS),
    choice('--pattern-unit <unit>', 'attenuation or gain in dB, relative field to 1 or 100, or power', PATTERN_UNITS),
    choice('--station-crs <grid>', 'for sites in metres: D96/TM or D48/GK', STATION_GRIDS),
    choice('--date-order <order>', 'settles dates such as 01/02/2024', DATE_ORDERS),
  ];
  for (const option of options) command.addOption(option.helpGroup('Reading a register:'));
  return command;
}

export function registerOptionsOf(flags: RegisterFlags): RegisterOptions {
  const { column, encoding, sheet, decimalMark, powerUnit, patternUnit, stationCrs, dateOrder } = flags;
  const { fill, skipStation: skipStations, skipOtherBands } = flags;
  const mark = decimalMark && (decimalMark === 'point' ? '.' : ',');
  return {
    columns: column,
    encoding,
    sheet,
    decimalMark: mark,
    powerUnit,
    patternUnit,
    grid: stationCrs,
    dateOrder,
    fill,
    skipStations,
    skipOtherBands,
  };
}

/** Several files as one register. Its notes are printed, and the faults of all the files are thrown together. */
export async function readRegisters(
  paths: readonly string[],
  flags: RegisterFlags,
  stored: Pick<RegisterOptions, 'known' | 'merge'> = {},
): Promise<Register> {
  const known = new Map(stored.known);
  const registers: Register[] = [];
  const faults = new Set<string>();
  for (const path of paths) {
    try {
      const register = await readRegister(path, { ...registerOptionsOf(flags), ...stored, known });
      registers.push(register);
      for (const { station } of register.entries) known.set(station.id, station);
    } catch (error) {
      if (!(error instanceof Fault) || error.code !== 'invalid-input') throw error;
      faults.add(error.message);
    }
  }
  if (faults.size > 0) throw invalidInput([...faults]);
  const register = joinRegisters(registers);
  for (const text of register.notes) note(`Note: ${text}`);
  return register;
}
