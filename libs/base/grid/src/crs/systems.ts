import { type Fault, invalidInput } from '@doseg/fault';

export const D96_TM = 3794;
export const D48_GK = 3912;
export const WGS_84 = 4326;
export const UTM_33 = 32633;
export const LAEA_EUROPE = 3035;

/** Each supported EPSG code, and the system that it is read as. WGS 84, ETRS89 and D96 are taken as one datum. */
const READ_AS = new Map([
  [D96_TM, D96_TM],
  [D48_GK, D48_GK],
  [3787, D48_GK], // Its former code.
  [WGS_84, WGS_84],
  [4979, WGS_84], // With heights.
  [4258, WGS_84], // ETRS89.
  [4937, WGS_84], // ETRS89 with heights.
  [4765, WGS_84], // D96.
  [UTM_33, UTM_33],
  [25833, UTM_33], // On ETRS89.
  [3045, UTM_33], // On ETRS89, northing first.
  [LAEA_EUROPE, LAEA_EUROPE],
]);

export const SUPPORTED_CRS =
  'D96/TM (EPSG:3794), D48/GK (EPSG:3912), WGS 84 (EPSG:4326), UTM 33N (EPSG:32633) or LAEA Europe (EPSG:3035)';

/** Which of the five systems a code stands for, or undefined if none. */
export function supportedEpsg(epsg: number): number | undefined {
  return READ_AS.get(epsg);
}

/** `crs` is what the file calls its system. */
export function unsupportedCrs(place: string, crs: string): Fault {
  return invalidInput(`${place}: its coordinate system (CRS), ${crs}, is not supported. Use ${SUPPORTED_CRS}.`);
}
