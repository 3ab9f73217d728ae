import { invalidInput } from '@doseg/fault';
import type { Projection } from './definitions';
import { type CrsParameters, epsgOfParameters } from './identify';
import { supportedEpsg, unsupportedCrs } from './systems';

const MAX_WKT_LENGTH = 20_000;
/** A compound system with a datum shift is eight deep. */
const MAX_WKT_DEPTH = 32;

const METHODS: readonly [RegExp, Projection['method']][] = [
  [/^(transverse.mercator|gauss.kruger)$/i, 'tmerc'],
  [/^lambert.azimuthal.equal.area$/i, 'laea'],
  [/^lambert.(conformal.conic|conic.conformal)(.\(?2SP\)?)?$/i, 'lcc'],
  [/^(hotine.oblique.mercator.(azimuth.center|\(variant B\))|swiss.oblique.(cylindrical|mercator))$/i, 'somerc'],
  [/^(mercator.auxiliary.sphere|popular.visualisation.pseudo.mercator)$/i, 'merc'],
];
/** OGC 1 has no method for it, and gives the ellipsoidal Mercator, which is 30 km away, under such a name. */
const WEB_MERCATOR_NAME = /^\w+\s*\[\s*"[^"]*(pseudo|web|google.maps.global|visualisation.CRS..).?mercator/i;

/**
 * The supported system that a `.prj` file or other well-known text (OGC 1 or 2, or ESRI's) describes. It goes by the
 * parameters, because names vary from one program to the next. Any other system is a fault of `place`.
 */
export function epsgOfWkt(wkt: string, place: string): number {
  const text = wkt.slice(0, MAX_WKT_LENGTH).trim();
  checkDepth(text, place);
  const code = /^(?:EPSG:)?(\d+)$/i.exec(text)?.[1];
  const epsg = code === undefined ? epsgOfParameters(parametersOf(text)) : supportedEpsg(Number(code));
  if (epsg !== undefined) return epsg;
  const name = code === undefined ? /"[^"\p{Cc}]{1,80}"/u.exec(text)?.[0] : `EPSG:${code.slice(0, 20)}`;
  throw unsupportedCrs(place, name ?? 'which is not given as an EPSG code or well-known text');
}

function checkDepth(wkt: string, place: string): void {
  let depth = 0;
  for (const mark of wkt) {
    if (mark === ']') depth--;
    else if (mark === '[' && ++depth > MAX_WKT_DEPTH) {
      throw invalidInput(`${place}: its coordinate system is nested deeper than the limit of ${MAX_WKT_DEPTH} levels.`);
    }
  }
}

function parametersOf(wkt: string): CrsParameters {
  const numberAfter = (pattern: string, otherwise: number): number =>
    Number(new RegExp(`${pattern}\\s*,\\s*([-+.\\de]+)`, 'i').exec(wkt)?.[1] ?? otherwise);
  const parameter = (name: string, otherwise = 0): number =>
    numberAfter(`PARAMETER\\s*\\[\\s*"(?:${name.replaceAll(' ', '[ _]')})[^"]*"`, otherwise);
  const inOtherUnits = /UNIT\s*\[\s*"[^"]*(foot|feet|kilomet|grad)/i.test(wkt.split(/VERT_?CR?S/i)[0]);
  const method = methodOf(wkt);
  const isTurned = method === 'somerc' && parameter('azimuth', 90) !== 90;
  const projection = method && {
    method,
    latitudeDeg: parameter(method === 'merc' ? 'latitude of|standard parallel' : 'latitude of(?! 1st| 2nd)'),
    longitudeDeg: parameter('central meridian|longitude of') + numberAfter('PRIMEM\\s*\\[\\s*"[^"]*"', 0),
    scale: parameter('scale factor', 1),
    falseEastingM: parameter('false easting|easting at'),
    falseNorthingM: parameter('false northing|northing at'),
    parallelsDeg: [parameter('standard parallel 1|latitude of 1st'), parameter('standard parallel 2|latitude of 2nd')],
  };
  return {
    semiMajorAxisM: numberAfter('(?:SPHEROID|ELLIPSOID)\\s*\\[\\s*"[^"]*"', NaN),
    datumName: /DATUM\s*\[\s*"([^"]*)"/i.exec(wkt)?.[1] ?? '',
    projection: inOtherUnits || isTurned ? undefined : projection,
  };
}

function methodOf(wkt: string): Projection['method'] | undefined {
  if (!/PROJ(CS|CRS)/i.test(wkt)) return 'longlat';
  const name = /(?:PROJECTION|METHOD)\s*\[\s*"([^"]*)"/i.exec(wkt)?.[1] ?? '';
  if (/^mercator(.\(?1SP\)?)?(.\(spherical\))?$/i.test(name) && WEB_MERCATOR_NAME.test(wkt)) return 'merc';
  return METHODS.find(([pattern]) => pattern.test(name))?.[1];
}
