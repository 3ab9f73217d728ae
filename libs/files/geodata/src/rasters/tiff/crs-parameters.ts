import {
  BESSEL_AXIS_M,
  type CrsParameters,
  DEGREES,
  GRS_67_AXIS_M,
  GRS_80_AXIS_M,
  INTERNATIONAL_AXIS_M,
  type Projection,
  utmZone,
} from '@doseg/grid';
import { GeoKey } from './tags';

export type GeoKeys = ReadonlyMap<number, number>;

/** EPSG numbers the northern zones of UTM from here. */
const UTM_NORTH = 16_000;
const METHODS: Partial<Record<number, Projection['method']>> = { 1: 'tmerc', 8: 'lcc', 10: 'laea', 9815: 'somerc' };
/** EPSG codes of geographic systems, datums and ellipsoids. */
const AXES_M: readonly (readonly [number, number[]])[] = [
  [GRS_80_AXIS_M, [4326, 4258, 4765, 4761, 4670, 6706, 4019, 6326, 6258, 6765, 6761, 6670, 1132, 7019, 7030]],
  [BESSEL_AXIS_M, [3906, 4312, 1031, 6312, 7004]],
  [INTERNATIONAL_AXIS_M, [4230, 4265, 6230, 6265, 7022]],
  [GRS_67_AXIS_M, [4237, 6237, 7036]],
];

/** The system that GeoKeys spell out, where they give no code for it. */
export function parametersOf(keys: GeoKeys, geographic: boolean, citations: string): CrsParameters {
  const earth = [GeoKey.GeographicCrs, GeoKey.Datum, GeoKey.Ellipsoid].map((key) => keys.get(key) ?? 0);
  const byCode = AXES_M.find(([, codes]) => earth.some((code) => codes.includes(code)))?.[0];
  const projection = geographic ? DEGREES : projectionOf(keys);
  const meridianDeg = keys.get(GeoKey.PrimeMeridianLongitude) ?? 0;
  return {
    semiMajorAxisM: keys.get(GeoKey.SemiMajorAxis) ?? byCode ?? NaN,
    datumName: [...earth, citations].join(' '),
    projection: projection && { ...projection, longitudeDeg: projection.longitudeDeg + meridianDeg },
  };
}

function projectionOf(keys: GeoKeys): Projection | undefined {
  const zone = (keys.get(GeoKey.Projection) ?? 0) - UTM_NORTH;
  if (zone >= 1 && zone <= 60) return utmZone(zone);
  const method = METHODS[keys.get(GeoKey.Method) ?? 0];
  if (!method || (method === 'somerc' && keys.get(GeoKey.Azimuth) !== 90)) return undefined;
  const firstOf = (...names: (keyof typeof GeoKey)[]): number | undefined =>
    names.map((name) => keys.get(GeoKey[name])).find((value) => value !== undefined);
  return {
    method,
    latitudeDeg: firstOf('OriginLatitude', 'CentreLatitude', 'FalseOriginLatitude') ?? 0,
    longitudeDeg: firstOf('OriginLongitude', 'CentreLongitude', 'FalseOriginLongitude') ?? 0,
    scale: firstOf('Scale', 'CentreScale') ?? 1,
    falseEastingM: firstOf('FalseEasting', 'CentreEasting', 'FalseOriginEasting') ?? 0,
    falseNorthingM: firstOf('FalseNorthing', 'CentreNorthing', 'FalseOriginNorthing') ?? 0,
    parallelsDeg: [firstOf('FirstParallel') ?? 0, firstOf('SecondParallel') ?? 0],
  };
}
