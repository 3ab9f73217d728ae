import { type Crossing, findCrossings } from '@doseg/geodata';
import { D96_TM, type GridPoint, type Ring, WGS_84, convertersOf, supportedEpsg } from '@doseg/grid';
import type { IncomingFeature } from './incoming-areas';

const CROSSINGS_TOLD = 5;
/** No place on Earth is further from the origin of D96/TM. */
const FURTHEST_M = 2.1e7;

export type PointText = (point: GridPoint) => string;

/** Writes a place as the user's file has it, to about a decimetre. */
export async function pointTextIn(epsg: number): Promise<PointText> {
  const { fromGrid } = await convertersOf(epsg || D96_TM);
  const decimals = supportedEpsg(epsg) === WGS_84 ? 6 : 1;
  return (point) =>
    fromGrid(point)
      .map((coordinate) => Number(coordinate.toFixed(decimals)))
      .join(', ');
}

export function isWellFormed({ polygons }: IncomingFeature): boolean {
  const isRing = (ring: Ring): boolean =>
    ring.length >= 8 &&
    ring[0] === ring.at(-2) &&
    ring[1] === ring.at(-1) &&
    ring.every((metres) => Math.abs(metres) <= FURTHEST_M);
  return polygons.length > 0 && polygons.every((rings) => rings.length > 0 && rings.every(isRing));
}

/** Where rings cross, it is not certain which side is meant to be inside. */
export function crossingFaults({ place, polygons }: IncomingFeature, stationId: string, textOf: PointText): string[] {
  const crossings: Crossing[] = [];
  for (const rings of polygons) {
    if (crossings.length > CROSSINGS_TOLD) break;
    crossings.push(...findCrossings(rings, place, CROSSINGS_TOLD + 1));
  }
  const faults = crossings
    .slice(0, CROSSINGS_TOLD)
    .map(({ point, ofOneRing }) =>
      ofOneRing
        ? `${place}: a ring of ${stationId} crosses itself at ${textOf(point)}. Mend it in a GIS.`
        : `${place}: two rings of one polygon of ${stationId} cross each other at ${textOf(point)}. Mend them in a GIS.`,
    );
  if (crossings.length > CROSSINGS_TOLD) faults.push(`${place}: its rings cross in more places than these.`);
  return faults;
}
