import type { Station, TestPoint } from '@doseg/act';
import { readTestPoints } from '@doseg/station-files';
import { Option } from 'commander';
import { note } from '../output';
import { type RegisterFlags, registerOptionsOf } from './register';

export interface TestPointFlags extends RegisterFlags {
  readonly testPoints?: string;
}

export function testPointsOption(): Option {
  return new Option(
    '--test-points <file>',
    'more places to examine under GE84: a table with station, latitude and longitude',
  );
}

/** None without the flag. `known` are the register's stations. */
export async function testPointsOf(flags: TestPointFlags, known: ReadonlyMap<string, Station>): Promise<TestPoint[]> {
  if (flags.testPoints === undefined) return [];
  const { points, notes } = await readTestPoints(flags.testPoints, { ...registerOptionsOf(flags), known });
  for (const text of notes) note(`Note: ${text}`);
  return points;
}
