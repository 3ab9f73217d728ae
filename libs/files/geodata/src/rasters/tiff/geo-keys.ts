import { epsgOfParameters, epsgOfWkt, supportedEpsg, unsupportedCrs } from '@doseg/grid';
import { type GeoKeys, parametersOf } from './crs-parameters';
import type { Directory } from './directory';
import { GeoKey, Tag } from './tags';

const USER_DEFINED = 32767;
const GEOGRAPHIC_MODEL = 2;
const PIXEL_IS_POINT = 2;
const METRE = 9001;

/** The keys whose value is one number. geotiff's `getGeoKeys` fails on the whole file if one key's text is missing. */
function geoKeysOf(directory: Directory): GeoKeys {
  const entries = directory.numbers(Tag.GeoKeyDirectory);
  const doubles = directory.numbers(Tag.GeoDoubleParams);
  const keys = new Map<number, number>();
  for (let at = 4; at + 4 <= entries.length; at += 4) {
    const [key, location, , value] = entries.subarray(at, at + 4);
    if (location === 0) keys.set(key, value);
    else if (location === Tag.GeoDoubleParams) keys.set(key, doubles[value]);
  }
  return keys;
}

/** Whether the file's tie point is the centre of a pixel, not its corner. */
export function tiesPixelCentres(directory: Directory): boolean {
  return geoKeysOf(directory).get(GeoKey.RasterType) === PIXEL_IS_POINT;
}

/** The supported system that the keys give, by its code or spelt out. Undefined where they give none at all. */
export function epsgOfGeoKeys(directory: Directory): number | undefined {
  const { name } = directory.file;
  const keys = geoKeysOf(directory);
  const projected = keys.has(GeoKey.ProjectedCrs) || keys.has(GeoKey.Method) || keys.has(GeoKey.Projection);
  const geographic = (keys.get(GeoKey.ModelType) ?? (projected ? 1 : GEOGRAPHIC_MODEL)) === GEOGRAPHIC_MODEL;
  const code = keys.get(geographic ? GeoKey.GeographicCrs : GeoKey.ProjectedCrs);
  if (!geographic && (keys.get(GeoKey.LinearUnits) ?? METRE) !== METRE && projected) {
    throw unsupportedCrs(name, 'whose unit is not the metre');
  }
  if (code !== undefined && code !== USER_DEFINED) {
    const epsg = supportedEpsg(code);
    if (epsg === undefined) throw unsupportedCrs(name, `EPSG:${code}`);
    return epsg;
  }
  const citations = directory.text(Tag.GeoAsciiParams) ?? '';
  const esriWkt = /ESRI PE String = ([^|]*)/.exec(citations)?.[1];
  if (esriWkt !== undefined) return epsgOfWkt(esriWkt, name);
  if (code === undefined && !projected) return undefined;
  const epsg = epsgOfParameters(parametersOf(keys, geographic, citations));
  if (epsg === undefined) throw unsupportedCrs(name, JSON.stringify(citations.split('|')[0].slice(0, 80) || 'unnamed'));
  return epsg;
}
