// The shifts to WGS 84 are transformations of the EPSG dataset, with rotations in the position-vector convention.
import { BESSEL_AXIS_M, GRS_67_AXIS_M, GRS_80_AXIS_M, INTERNATIONAL_AXIS_M } from './ellipsoids';

/** West, south, east and north, in degrees. */
export type AreaOfUse = readonly [number, number, number, number];

export interface Datum {
  readonly semiMajorAxisM: number;
  /** The ellipsoid and the shift to WGS 84, as proj4 takes them. */
  readonly proj: string;
  /** Where a grid on it is in use, with a margin. It tells an easting from a northing. */
  readonly area: AreaOfUse;
  /** What a file must call it, where other datums have the same ellipsoid and grids. */
  readonly name?: RegExp;
}

export const CENTRAL_EUROPE: AreaOfUse = [0, 36, 30, 56];
export const AUSTRIA: AreaOfUse = [9, 46, 17.5, 49.5];
const FORMER_YUGOSLAVIA: AreaOfUse = [13, 41.5, 21, 47.2];

/** WGS 84, ETRS89 and the national forms of ETRS89 (D96, HTRS96, IGM95, RDN2008) are taken as one datum. */
export const ETRS_89: Datum = { semiMajorAxisM: GRS_80_AXIS_M, proj: '+ellps=GRS80', area: CENTRAL_EUROPE };
export const WGS_84: Datum = { ...ETRS_89, proj: '+datum=WGS84' };
export const WEB_SPHERE: Datum = { ...ETRS_89, proj: `+a=${GRS_80_AXIS_M} +b=${GRS_80_AXIS_M} +nadgrids=@null` };

const onBessel = (shift: string, area: AreaOfUse): Datum => ({
  semiMajorAxisM: BESSEL_AXIS_M,
  proj: `+ellps=bessel +towgs84=${shift}`,
  area,
});
/** Transformation 8688, for the whole of Slovenia. */
export const D48 = onBessel('476.08,125.947,417.81,4.610862,2.388137,-11.942335,9.896638', FORMER_YUGOSLAVIA);
/** Transformation 3964. */
export const MGI_CROATIA = onBessel('551.7,162.9,467.9,6.04,1.96,-11.38,-4.82', FORMER_YUGOSLAVIA);
/** Transformation 1618. */
export const MGI_AUSTRIA = onBessel('577.326,90.129,463.919,5.137,1.474,5.297,2.4232', AUSTRIA);
/** Transformation 1448. */
export const HD_72: Datum = {
  semiMajorAxisM: GRS_67_AXIS_M,
  proj: `+a=${GRS_67_AXIS_M} +rf=298.247167427 +towgs84=52.684,-71.194,-13.975,-0.312,-0.1063,-0.3729,1.0191`,
  area: [15.5, 45.3, 23.5, 49],
};
/** Transformation 1660, for the mainland. */
export const MONTE_MARIO: Datum = {
  semiMajorAxisM: INTERNATIONAL_AXIS_M,
  proj: '+ellps=intl +towgs84=-104.1,-49.1,-9.9,0.971,-2.917,0.714,-11.68',
  area: [6, 36, 19, 47.5],
};
/** Transformation 1133, the mean for western Europe. */
export const ED_50: Datum = {
  semiMajorAxisM: INTERNATIONAL_AXIS_M,
  proj: '+ellps=intl +towgs84=-87,-98,-121',
  area: CENTRAL_EUROPE,
  name: /ED.?(19)?50|European.(Datum.)?1950|\b[46]230\b/i,
};
