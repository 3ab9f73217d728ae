import type { ProgrammeChange } from '@doseg/proto/evaluator/v1/programmes';
import { filledTable, numberCell } from '../text/register';
import { type ExtentJson, extentJson } from './json';

/** The extent is what the programme covers without the proposal. */
type ProgrammeChangeJson = ExtentJson &
  Record<'lost' | 'gained', ExtentJson> & { programme: string; stations: string[] };

export function programmeChangeJson({
  programme,
  stationIds,
  covered,
  lost,
  gained,
}: ProgrammeChange): ProgrammeChangeJson {
  return {
    programme,
    stations: stationIds,
    ...extentJson(covered),
    lost: extentJson(lost),
    gained: extentJson(gained),
  };
}

/** A paragraph, or none when no programme would change. */
export function programmeChangesText(changes: readonly ProgrammeChangeJson[]): string[] {
  if (changes.length === 0) return [];
  const cells = ({ areaKm2, population }: ExtentJson): string[] => [numberCell(areaKm2, 2), numberCell(population)];
  const table = filledTable(
    ['Programme', 'Covers km²', 'Net loss km²', 'People', 'Net gain km²', 'People'],
    changes.map(({ programme, areaKm2, lost, gained }) => [
      programme,
      numberCell(areaKm2, 2),
      ...cells(lost),
      ...cells(gained),
    ]),
  );
  return [`${table}\n\nA programme loses only what none of its stations would still cover.`];
}
