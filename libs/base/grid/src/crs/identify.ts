import { type Projection, SYSTEMS } from './definitions';

/** A system as a file spells it out, when it gives no EPSG code. Its longitude is from Greenwich. */
export interface CrsParameters {
  readonly semiMajorAxisM: number;
  /** Whatever the file says of the datum: its name or its code. */
  readonly datumName: string;
  /** Undefined if its method or its unit is one that no supported system has. */
  readonly projection: Projection | undefined;
}

/** About a metre: programs round a third of a degree to six places or more. */
const TOLERANCE_DEG = 1e-5;

/** The supported system that has these parameters, if any. */
export function epsgOfParameters({ semiMajorAxisM, datumName, projection }: CrsParameters): number | undefined {
  return SYSTEMS.find(
    ({ datum, projection: known }) =>
      Math.abs(semiMajorAxisM - datum.semiMajorAxisM) < 0.5 &&
      (datum.name?.test(datumName) ?? true) &&
      projection !== undefined &&
      isSameProjection(projection, known),
  )?.codes[0];
}

function isSameProjection(stated: Projection, known: Projection): boolean {
  if (stated.method !== known.method) return false;
  const parallelsDeg = stated.parallelsDeg?.toSorted((a, b) => a - b) ?? [];
  return (
    Math.abs(stated.latitudeDeg - known.latitudeDeg) < TOLERANCE_DEG &&
    Math.abs(stated.longitudeDeg - known.longitudeDeg) < TOLERANCE_DEG &&
    Math.abs(stated.scale - known.scale) < 1e-7 &&
    Math.hypot(stated.falseEastingM - known.falseEastingM, stated.falseNorthingM - known.falseNorthingM) < 0.01 &&
    (known.parallelsDeg ?? []).every((degrees, i) => Math.abs(parallelsDeg[i] - degrees) < TOLERANCE_DEG)
  );
}
