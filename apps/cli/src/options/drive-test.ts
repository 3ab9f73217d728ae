import { SAMPLE_RANGES } from '@doseg/act';
import { decimalIn } from '@doseg/server';
import { ANTENNA_FACTOR_RANGE, type DriveTestOptions } from '@doseg/station-files';
import { type Command, Option } from 'commander';
import { type RegisterFlags, registerOptionsOf } from './register';

export interface DriveTestFlags extends RegisterFlags {
  readonly height?: number;
  readonly antennaFactor?: number;
}

const GROUP = 'Reading the measurements:';

/** The flags of a register that the measurements take over, each with what it then means. */
export const DRIVE_TEST_FLAGS: Readonly<Record<string, string>> = {
  '--column': 'read a heading as a column, such as field_dbuvm=Nivo; repeat it for more',
  '--sheet': "the workbook's sheet that holds the measurements",
  '--encoding': 'the code page of a text file that is not Unicode',
  '--decimal-mark': 'settles numbers such as 1.500',
  '--station-crs': 'for positions in metres: D96/TM or D48/GK',
};

/** For a command that has the options of a register. */
export function addDriveTestOptions(command: Command): Command {
  for (const option of command.options) {
    const { long = '' } = option;
    if (long in DRIVE_TEST_FLAGS) option.helpGroup(GROUP).description = DRIVE_TEST_FLAGS[long];
  }
  const height = new Option(
    '--height <metres>',
    'of the antenna, where the file has none; by default the receiver height',
  );
  const factor = new Option('--antenna-factor <dB/m>', "with the cable's loss, for levels in dBµV or dBm");
  return command
    .addOption(height.argParser(decimalIn(SAMPLE_RANGES.heightM)).helpGroup(GROUP))
    .addOption(factor.argParser(decimalIn(ANTENNA_FACTOR_RANGE)).helpGroup(GROUP));
}

export function driveTestOptionsOf(flags: DriveTestFlags): Omit<DriveTestOptions, 'station'> {
  const { columns, encoding, sheet, decimalMark, grid } = registerOptionsOf(flags);
  return { columns, encoding, sheet, decimalMark, grid, heightM: flags.height, antennaFactorDb: flags.antennaFactor };
}
