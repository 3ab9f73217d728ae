import type { Converter } from 'proj4';
import type { GridPoint } from '../grid';
import { toGridPoint, toPosition } from '../projection';
import type { SystemDefinition } from './definitions';
import { D48_FROM_EQUATOR, D96_TM, WGS_84, definitionOf, supportedEpsg, systemAtNorthing } from './systems';

/** `x` is always the easting or the longitude, whatever order the system's definition gives its axes. */
export type ToGrid = (x: number, y: number) => GridPoint;
type FromGrid = (point: GridPoint) => readonly [x: number, y: number];

export interface Converters {
  readonly toGrid: ToGrid;
  readonly fromGrid: FromGrid;
}

export type ConvertersOf = (epsg: number) => Converters;

const SAME: Converters = {
  toGrid: (eastingM, northingM) => ({ eastingM, northingM }),
  fromGrid: ({ eastingM, northingM }) => [eastingM, northingM],
};

const DEGREES: Converters = {
  toGrid: (longitude, latitude) => toGridPoint({ latitude, longitude }),
  fromGrid: (point) => {
    const { latitude, longitude } = toPosition(point);
    return [longitude, latitude];
  },
};

const OWN = new Map([
  [D96_TM, SAME],
  [WGS_84, DEGREES],
]);

/** Both ways between a supported system and D96/TM. proj4 is loaded only for the systems that need it. */
export async function convertersOf(epsg: number): Promise<Converters> {
  return OWN.get(definitionOf(epsg).codes[0]) ?? (await loadConverters())(epsg);
}

/** The same for any number of systems, for a caller that meets them as it goes. */
export async function loadConverters(): Promise<ConvertersOf> {
  const { default: proj4 } = await import('proj4');
  const made = new Map(OWN);
  const exactly: ConvertersOf = (epsg) => {
    const system = definitionOf(epsg);
    const converters = made.get(system.codes[0]) ?? through(proj4('WGS84', projStringOf(system)));
    made.set(system.codes[0], converters);
    return converters;
  };
  return (epsg) => {
    if (supportedEpsg(epsg) !== D48_FROM_EQUATOR) return exactly(epsg);
    return { ...exactly(epsg), toGrid: (x, y) => exactly(systemAtNorthing(D48_FROM_EQUATOR, y)).toGrid(x, y) };
  };
}

function through(projection: Converter): Converters {
  return {
    toGrid: (x, y) => {
      // proj4 throws at a coordinate that is not finite, and answers null for one that is off the Earth.
      const degrees = Number.isFinite(x + y) ? (projection.inverse([x, y]) as number[] | null) : null;
      return DEGREES.toGrid(degrees?.[0] ?? NaN, degrees?.[1] ?? NaN);
    },
    fromGrid: (point) => projection.forward<[number, number]>([...DEGREES.fromGrid(point)]),
  };
}

export async function converterTo3794(epsg: number): Promise<ToGrid> {
  return (await convertersOf(epsg)).toGrid;
}

function projStringOf({ datum, projection }: SystemDefinition): string {
  const { method, latitudeDeg, longitudeDeg, scale, falseEastingM, falseNorthingM, parallelsDeg = [] } = projection;
  return [
    `+proj=${method} +lat_0=${latitudeDeg} +lon_0=${longitudeDeg} +k=${scale}`,
    ...parallelsDeg.map((degrees, i) => `+lat_${i + 1}=${degrees}`),
    `+x_0=${falseEastingM} +y_0=${falseNorthingM} ${datum.proj}`,
  ].join(' ');
}
