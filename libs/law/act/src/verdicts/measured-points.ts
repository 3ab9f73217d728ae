import { type GridPoint, type Position, distanceOnGridKm, toPosition } from '@doseg/grid';
import { sightOf } from './line-of-sight';
import type { MeasuredCells } from './measurements';

/** Predicted less measured. */
export function errorDb({ predictedDbuvm, measuredDbuvm }: MeasuredCells, i: number): number {
  return predictedDbuvm[i] - measuredDbuvm[i];
}

/** The minimum field is stated for the receiver's height, so that is where both fields are held against it. */
export function reachMinimum(
  { predictedDbuvm, measuredDbuvm, heightGainsDb }: MeasuredCells,
  i: number,
  minimumDbuvm: number,
): { predicted: boolean; measured: boolean } {
  const neededDbuvm = minimumDbuvm + heightGainsDb[i];
  return { predicted: predictedDbuvm[i] >= neededDbuvm, measured: measuredDbuvm[i] >= neededDbuvm };
}

/** One measured cell, as a reader gets it. Null stands for what medium wave does not have, or what is not known. */
export interface MeasuredPoint extends Position, GridPoint {
  readonly distanceKm: number;
  readonly samples: number;
  readonly heightM: number | null;
  readonly measuredDbuvm: number;
  readonly predictedDbuvm: number;
  readonly errorDb: number;
  readonly agrees: boolean;
  readonly lineOfSight: boolean | null;
  readonly clearanceLossDb: number | null;
  readonly lossInLineOfSight: boolean;
}

export function measuredPoint(cells: MeasuredCells, i: number, site: GridPoint, minimumDbuvm: number): MeasuredPoint {
  const centre = { eastingM: cells.eastingsM[i], northingM: cells.northingsM[i] };
  const { latitude, longitude } = toPosition(centre);
  const { lineOfSight, clearanceLossDb, lossInLineOfSight } = sightOf(
    cells.linesOfSight[i],
    cells.clearanceLossesDb[i],
  );
  const { predicted, measured } = reachMinimum(cells, i, minimumDbuvm);
  return {
    latitude,
    longitude,
    eastingM: centre.eastingM,
    northingM: centre.northingM,
    distanceKm: distanceOnGridKm(site, centre),
    samples: cells.sampleCounts[i],
    heightM: Number.isNaN(cells.heightsM[i]) ? null : cells.heightsM[i],
    measuredDbuvm: cells.measuredDbuvm[i],
    predictedDbuvm: cells.predictedDbuvm[i],
    errorDb: errorDb(cells, i),
    agrees: predicted === measured,
    lineOfSight: lineOfSight ?? null,
    clearanceLossDb: Number.isNaN(clearanceLossDb) ? null : clearanceLossDb,
    lossInLineOfSight,
  };
}

/** The indices of the cells with the largest errors of either sign, the worst first. */
export function worstCells(cells: MeasuredCells, most: number): number[] {
  const sizesDb = cells.measuredDbuvm.map((_, i) => Math.abs(errorDb(cells, i)));
  const leastDb = sizesDb.toSorted().at(-most) ?? 0;
  const worst: number[] = [];
  sizesDb.forEach((sizeDb, i) => sizeDb >= leastDb && worst.push(i));
  return worst.sort((a, b) => sizesDb[b] - sizesDb[a]).slice(0, most);
}
