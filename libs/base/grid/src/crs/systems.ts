import { type Fault, invalidInput } from '@doseg/fault';
import { SYSTEMS, type SystemDefinition } from './definitions';
import { GRS_80_AXIS_M } from './ellipsoids';

export const D96_TM = 3794;
export const D48_GK = 3912;
export const D48_FROM_EQUATOR = 8686;
export const WGS_84 = 4326;
export const LAEA_EUROPE = 3035;
export const WEB_MERCATOR = 3857;

const BY_CODE = new Map(SYSTEMS.flatMap((system) => system.codes.map((code) => [code, system] as const)));

const UTM_NORTH = 32_600;
/** Only names that stand for one system: "Gauss-Boaga" and "Austria Lambert" each stand for two. */
const NAMES: readonly (readonly [number, string])[] = [
  [D96_TM, 'd96 d96tm tm'],
  [D48_GK, 'd48 d48gk gk'],
  [WGS_84, 'wgs84 wgs etrs89'],
  [LAEA_EUROPE, 'laea laeaeurope etrs89laea'],
  [WEB_MERCATOR, 'webmercator'],
  [3765, 'htrs96tm htrs96croatiatm'],
  [23700, 'eov hd72eov'],
];
const BY_NAME = new Map(NAMES.flatMap(([epsg, names]) => names.split(' ').map((name) => [name, epsg] as const)));

export const SUPPORTED_CRS =
  'D96/TM (EPSG:3794), D48/GK (EPSG:3912), WGS 84 (EPSG:4326), UTM 32N to 34N, LAEA Europe (EPSG:3035), ' +
  'Web Mercator (EPSG:3857), or a national grid of Austria, Croatia, Hungary or Italy';

/** The code of the system that a code is read as, or undefined if it is not supported. */
export function supportedEpsg(epsg: number): number | undefined {
  return BY_CODE.get(epsg)?.codes[0];
}

/** The supported system that people mean by a code, such as `EPSG:3912` or `3912`, or by a name, such as `D48/GK`. */
export function epsgOfName(text: string): number | undefined {
  const key = text.toLowerCase().replace(/[\s:/_()-]/g, '');
  const code = /^(?:epsg)?(\d+)$/.exec(key)?.[1];
  if (code !== undefined) return supportedEpsg(Number(code));
  const zone = /^(?:wgs84|etrs89|rdn2008)?utm(?:zone)?(3[234])n?$/.exec(key)?.[1];
  return zone === undefined ? BY_NAME.get(key) : UTM_NORTH + Number(zone);
}

export function definitionOf(epsg: number): SystemDefinition {
  const system = BY_CODE.get(epsg);
  if (!system) throw unsupportedCrs('The input', `EPSG:${epsg}`);
  return system;
}

/**
 * Files give the codes of D48/GK from the equator (8686, 3911, 2170) to northings without the 5,000 km too. No place
 * in Europe has such a northing, so those are D48/GK as it is usually written.
 */
export function systemAtNorthing(epsg: number, northingM: number): number {
  return epsg === D48_FROM_EQUATOR && northingM < 1_000_000 ? D48_GK : epsg;
}

/** Whether the system's own degrees are other than those of WGS 84. */
export function hasDatumShift(epsg: number): boolean {
  return definitionOf(epsg).datum.semiMajorAxisM !== GRS_80_AXIS_M;
}

/** `crs` is what the file calls its system. */
export function unsupportedCrs(place: string, crs: string): Fault {
  return invalidInput(
    `${place}: its coordinate system (CRS), ${crs}, is not supported. Use ${SUPPORTED_CRS}. ` +
      'If the file states the wrong one, give --override-crs FILE=EPSG:CODE.',
  );
}
