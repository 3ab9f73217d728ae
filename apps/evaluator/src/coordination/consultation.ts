// Whom to consult: GE84 §4.2.2 a and Annex 4.
import { isSea } from '@doseg/geodata';
import type { Position } from '@doseg/grid';
import { type Course, alongGeodesic, geodesicBetween } from '@doseg/mf';
import type { SeaType } from '@doseg/p1546';
import { AERONAUTICAL_LIMIT_KM, consultationLimitKm } from './annex-4';
import { encloses, nearestPointOf, readBoundaries } from './boundaries';

/** The coastline is good to about this. */
const STEP_KM = 1;

/** A station as Annex 4 sees it. Its greatest power and height can only name too many countries. */
export interface Emission extends Position {
  readonly country: string;
  readonly erpDbw: number;
  readonly effectiveHeightM: number;
}

/** A country whose boundary's nearest point is closer than the limit. */
interface Consultation {
  readonly country: string;
  readonly distanceKm: number;
  readonly limitKm: number;
  readonly seaKm: number;
}

/** Each list has the nearest first, and leaves out the station's own country. */
export interface Consultations {
  readonly consult: Consultation[];
  readonly aeronauticalCountries: string[];
}

export function whomToConsult(emission: Emission, seaType: SeaType): Consultations {
  const { erpDbw, effectiveHeightM } = emission;
  const overLandKm = consultationLimitKm('land', erpDbw, effectiveHeightM);
  const overSeaKm = consultationLimitKm(seaType, erpDbw, effectiveHeightM);
  const countries = readBoundaries()
    .filter(({ country }) => country !== emission.country)
    .flatMap((boundary) => {
      const nearest = nearestPointOf(boundary, emission, Math.max(overSeaKm, AERONAUTICAL_LIMIT_KM));
      return nearest ? { boundary, ...geodesicBetween(emission, nearest) } : [];
    })
    .sort((a, b) => a.distanceKm - b.distanceKm);

  const consult = countries.flatMap(({ boundary, ...course }) => {
    const [{ country }, { distanceKm }] = [boundary, course];
    // On a mixed path each surface's limit counts by its share of the length. The sea's is the greater in every row.
    const limitAtKm = (seaShare: number): number => overLandKm + seaShare * (overSeaKm - overLandKm);
    const seaShare = seaShareWhile(emission, course, (atMost) => distanceKm < limitAtKm(atMost));
    if (seaShare !== undefined)
      return { country, distanceKm, limitKm: limitAtKm(seaShare), seaKm: seaShare * distanceKm };
    // A site on another country's land concerns that country, however far its boundary is.
    return encloses(boundary, emission) ? { country, distanceKm: 0, limitKm: overLandKm, seaKm: 0 } : [];
  });
  const near = countries.filter(({ distanceKm }) => distanceKm < AERONAUTICAL_LIMIT_KM);
  return {
    consult: consult.sort((a, b) => a.distanceKm - b.distanceKm),
    aeronauticalCountries: near.map(({ boundary }) => boundary.country),
  };
}

/** The share of a path that is over sea. Undefined as soon as so much land is found that the rest cannot matter. */
function seaShareWhile(from: Position, course: Course, matters: (seaShare: number) => boolean): number | undefined {
  const steps = Math.max(1, Math.ceil(course.distanceKm / STEP_KM));
  let landSteps = 0;
  for (let step = 0; matters(1 - landSteps / steps); step++) {
    if (step === steps) return 1 - landSteps / steps;
    if (!isSea(alongGeodesic(from, { ...course, distanceKm: (course.distanceKm * (step + 0.5)) / steps }))) landSteps++;
  }
  return undefined;
}
