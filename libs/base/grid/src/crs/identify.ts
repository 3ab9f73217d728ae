import { D48_GK, D96_TM, LAEA_EUROPE, UTM_33, WGS_84, supportedEpsg, unsupportedCrs } from './systems';

/** A system as a file spells it out, when it gives no EPSG code. */
export interface CrsParameters {
  readonly method: 'geographic' | 'transverse-mercator' | 'azimuthal-equal-area' | 'other';
  readonly semiMajorAxisM: number;
  /** Latitude and longitude of the origin, scale, false easting and false northing; none for a geographic system. */
  readonly projection: readonly number[];
}

export const GRS_80_AXIS_M = 6_378_137;
export const BESSEL_AXIS_M = 6_377_397.155;

const KNOWN: readonly [number, CrsParameters['method'], number, number[]][] = [
  [WGS_84, 'geographic', GRS_80_AXIS_M, []],
  [D96_TM, 'transverse-mercator', GRS_80_AXIS_M, [0, 15, 0.9999, 500_000, -5_000_000]],
  [D48_GK, 'transverse-mercator', BESSEL_AXIS_M, [0, 15, 0.9999, 500_000, -5_000_000]],
  [UTM_33, 'transverse-mercator', GRS_80_AXIS_M, [0, 15, 0.9996, 500_000, 0]],
  [LAEA_EUROPE, 'azimuthal-equal-area', GRS_80_AXIS_M, [52, 10, 1, 4_321_000, 3_210_000]],
];

/** The supported system that has these parameters, if any. */
export function epsgOfParameters({ method, semiMajorAxisM, projection }: CrsParameters): number | undefined {
  return KNOWN.find(
    ([, knownMethod, axisM, values]) =>
      method === knownMethod &&
      Math.abs(semiMajorAxisM - axisM) < 0.5 &&
      values.every((value, i) => Math.abs(projection[i] - value) < 1e-7),
  )?.[0];
}

const MAX_WKT_LENGTH = 20_000;

/**
 * The supported system that a `.prj` file or other well-known text (OGC 1 or 2, or ESRI's) describes. It goes by the
 * parameters, because names vary from one program to the next. Any other system is a fault of `place`.
 */
export function epsgOfWkt(wkt: string, place: string): number {
  const text = wkt.slice(0, MAX_WKT_LENGTH).trim();
  const code = /^(?:EPSG:)?(\d+)$/i.exec(text)?.[1];
  const epsg = code === undefined ? epsgOfParameters(parametersOf(text)) : supportedEpsg(Number(code));
  if (epsg !== undefined) return epsg;
  const name = code === undefined ? /"[^"\n]{1,80}"/.exec(text)?.[0] : `EPSG:${code}`;
  throw unsupportedCrs(place, name ?? 'which is not given as well-known text');
}

function parametersOf(wkt: string): CrsParameters {
  const numberAfter = (pattern: string, otherwise: number): number =>
    Number(new RegExp(`${pattern}\\s*,\\s*([-+.\\de]+)`, 'i').exec(wkt)?.[1] ?? otherwise);
  const parameter = (name: string, otherwise = 0): number =>
    numberAfter(`PARAMETER\\s*\\[\\s*"(?:${name.replaceAll(' ', '[ _]')})[^"]*"`, otherwise);
  const inOtherUnits = /UNIT\s*\[\s*"[^"]*(foot|feet|kilomet|grad)/i.test(wkt.split(/VERT_?CR?S/i)[0]);
  const offGreenwich = numberAfter('PRIMEM\\s*\\[\\s*"[^"]*"', 0) !== 0;
  return {
    method: inOtherUnits || offGreenwich ? 'other' : methodOf(wkt),
    semiMajorAxisM: numberAfter('(?:SPHEROID|ELLIPSOID)\\s*\\[\\s*"[^"]*"', NaN),
    projection: [
      parameter('latitude of'),
      parameter('central meridian|longitude of'),
      parameter('scale factor', 1),
      parameter('false easting'),
      parameter('false northing'),
    ],
  };
}

function methodOf(wkt: string): CrsParameters['method'] {
  const name = /(?:PROJECTION|METHOD)\s*\[\s*"([^"]*)"/i.exec(wkt)?.[1] ?? '';
  if (!/PROJ(CS|CRS)/i.test(wkt)) return 'geographic';
  if (/^(transverse.mercator|gauss.kruger)$/i.test(name)) return 'transverse-mercator';
  return /^lambert.azimuthal.equal.area$/i.test(name) ? 'azimuthal-equal-area' : 'other';
}
