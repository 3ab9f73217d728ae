import type { Samples, Station } from '@doseg/act';
import type { Range } from '@doseg/fault';
import type { RegisterOptions } from '../register';

export const MAX_DRIVE_TEST_BYTES = 128 * 2 ** 20;
export const ANTENNA_FACTOR_RANGE: Range = { min: -50, max: 100, unit: 'dB/m' };

export interface DriveTestOptions extends Pick<
  RegisterOptions,
  'columns' | 'encoding' | 'sheet' | 'decimalMark' | 'grid'
> {
  /** In a file that says what each row measured, the rows of others are left out. */
  readonly station: Pick<Station, 'id' | 'band' | 'frequencyHz'>;
  /** For the rows that give none. */
  readonly heightM?: number;
  /** In dB/m, with the cable's loss. It makes a field strength of a receiver's level in dBµV or dBm. */
  readonly antennaFactorDb?: number;
}

export interface DriveTest {
  readonly samples: Samples;
  /** Each sample's row in the file. */
  readonly rows: Uint32Array;
  /** Whether the file marks some of its values as made up. */
  readonly assumed: boolean;
  /** What was assumed or left out in reading. Each names the file. */
  readonly notes: readonly string[];
}
