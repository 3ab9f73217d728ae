import type { GridPoint } from '../grid';
import { toGridPoint, toPosition } from '../projection';
import { D48_GK, D96_TM, LAEA_EUROPE, UTM_33, WGS_84, supportedEpsg, unsupportedCrs } from './systems';

/** `x` is always the easting or the longitude, whatever order the system's definition gives its axes. */
export type ToGrid = (x: number, y: number) => GridPoint;
type FromGrid = (point: GridPoint) => readonly [x: number, y: number];

export interface Converters {
  readonly toGrid: ToGrid;
  readonly fromGrid: FromGrid;
}

const SLOVENE_GRID = '+proj=tmerc +lat_0=0 +lon_0=15 +k=0.9999 +x_0=500000 +y_0=-5000000';
const DEFINITIONS: Record<number, string> = {
  // The seven parameters for the whole country, good to about a metre.
  [D48_GK]: `${SLOVENE_GRID} +ellps=bessel +towgs84=476.08,125.947,417.81,4.610862,2.388137,-11.942335,9.896638`,
  [UTM_33]: '+proj=utm +zone=33 +datum=WGS84',
  [LAEA_EUROPE]: '+proj=laea +lat_0=52 +lon_0=10 +x_0=4321000 +y_0=3210000 +ellps=GRS80',
};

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

/** Both ways between a supported system and D96/TM. proj4 is loaded only for the systems that need it. */
export async function convertersOf(epsg: number): Promise<Converters> {
  const system = supportedEpsg(epsg);
  if (system === undefined) throw unsupportedCrs('The input', `EPSG:${epsg}`);
  if (system === D96_TM) return SAME;
  if (system === WGS_84) return DEGREES;
  const { default: proj4 } = await import('proj4');
  const projection = proj4('WGS84', DEFINITIONS[system]);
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
