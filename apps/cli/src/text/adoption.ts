import type { DeterminationJson } from '../register/json';
import { filledTable, numberCell } from './register';

const HEADINGS = [
  ...['Station', 'Decision', 'Legal km²', 'Evaluated km²'],
  ...['Legal, not covered km²', 'People', 'Covered, not legal km²', 'People'],
];

/** How each adopted area differs from its baseline. */
export function adoptionTable(adopted: readonly DeterminationJson[]): string {
  const rows = adopted.map(({ station, decision, areaKm2, baseline, legalNotCovered, coveredNotLegal }) => [
    ...[station, decision, numberCell(areaKm2, 2), numberCell(baseline?.areaKm2, 2)],
    ...[legalNotCovered, coveredNotLegal].flatMap((part) => [
      numberCell(part?.areaKm2, 2),
      numberCell(part?.population),
    ]),
  ]);
  return filledTable(HEADINGS, rows);
}
