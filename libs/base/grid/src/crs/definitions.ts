// The parameters are those of the EPSG dataset. A test holds each system to GDAL.
import {
  AUSTRIA,
  D48,
  type Datum,
  ED_50,
  ETRS_89,
  HD_72,
  MGI_AUSTRIA,
  MGI_CROATIA,
  MONTE_MARIO,
  WEB_SPHERE,
  WGS_84,
} from './datums';

export interface Projection {
  /** By its name in proj4, except that `longlat` is no projection and `merc` is the spherical one of web maps. */
  readonly method: 'longlat' | 'tmerc' | 'laea' | 'lcc' | 'somerc' | 'merc';
  readonly latitudeDeg: number;
  readonly longitudeDeg: number;
  readonly scale: number;
  readonly falseEastingM: number;
  readonly falseNorthingM: number;
  /** The standard parallels of a conic projection, in ascending order. */
  readonly parallelsDeg?: readonly number[];
}

export interface SystemDefinition {
  /** Its EPSG code, then others that are read as it: former codes, other orders of the axes, and equivalent datums. */
  readonly codes: readonly number[];
  readonly datum: Datum;
  readonly projection: Projection;
}

const AT_ORIGIN = { latitudeDeg: 0, longitudeDeg: 0, scale: 1, falseEastingM: 0, falseNorthingM: 0 };
export const DEGREES: Projection = { ...AT_ORIGIN, method: 'longlat' };

function transverseMercator(
  longitudeDeg: number,
  scale: number,
  falseEastingM: number,
  falseNorthingM = 0,
): Projection {
  return { method: 'tmerc', latitudeDeg: 0, longitudeDeg, scale, falseEastingM, falseNorthingM };
}

export const utmZone = (zone: number): Projection => transverseMercator(6 * zone - 183, 0.9996, 500_000);

/** Austria's meridians are named by their degrees east of Ferro. */
const austrianStrip = (meridian: number, falseEastingM: number, falseNorthingM = 0): Projection =>
  transverseMercator(meridian - (17 + 40 / 60), 1, falseEastingM, falseNorthingM);

const SLOVENE_GRID = transverseMercator(15, 0.9999, 500_000, -5_000_000);
const AUSTRIA_LAMBERT: Projection = {
  ...{ method: 'lcc', latitudeDeg: 47.5, longitudeDeg: 13 + 20 / 60, parallelsDeg: [46, 49] },
  ...{ scale: 1, falseEastingM: 400_000, falseNorthingM: 400_000 },
};
const EOV: Projection = {
  ...{ method: 'somerc', latitudeDeg: 47.1443937222222, longitudeDeg: 19.0485717777778 },
  ...{ scale: 0.99993, falseEastingM: 650_000, falseNorthingM: 200_000 },
};
const LAEA: Projection = {
  ...{ method: 'laea', latitudeDeg: 52, longitudeDeg: 10 },
  ...{ scale: 1, falseEastingM: 4_321_000, falseNorthingM: 3_210_000 },
};

const system = (codes: number[], datum: Datum, projection: Projection): SystemDefinition => ({
  codes,
  datum,
  projection,
});

export const SYSTEMS: readonly SystemDefinition[] = [
  system([4326, 4979, 4258, 4937, 4765, 4761, 4670, 6706], WGS_84, DEGREES),
  system([3035], ETRS_89, LAEA),
  system([3857, 3785, 900913], WEB_SPHERE, { ...AT_ORIGIN, method: 'merc' }),
  system([32632, 25832, 3044, 3064, 6707, 7791], WGS_84, utmZone(32)),
  system([32633, 25833, 3045, 3065, 6708, 7792, 3767, 8687], WGS_84, utmZone(33)),
  system([32634, 25834, 3046, 9716, 6709, 7793, 3768], WGS_84, utmZone(34)),
  system([23032], ED_50, utmZone(32)),
  system([23033], ED_50, utmZone(33)),
  system([23034], ED_50, utmZone(34)),
  // Slovenia
  system([3794], ETRS_89, SLOVENE_GRID),
  system([3912, 3787], D48, SLOVENE_GRID),
  system([8686, 3911, 2170], D48, transverseMercator(15, 0.9999, 500_000)),
  // Croatia
  system([3765], ETRS_89, transverseMercator(16.5, 0.9999, 500_000)),
  system([8677, 3907, 31275], MGI_CROATIA, transverseMercator(15, 0.9999, 5_500_000)),
  system([8678, 3908, 31276], MGI_CROATIA, transverseMercator(18, 0.9999, 6_500_000)),
  // Austria
  system([3416], { ...ETRS_89, area: AUSTRIA }, AUSTRIA_LAMBERT),
  system([31287, 31297], MGI_AUSTRIA, AUSTRIA_LAMBERT),
  system([31254, 31251], MGI_AUSTRIA, austrianStrip(28, 0, -5_000_000)),
  system([31255, 31252], MGI_AUSTRIA, austrianStrip(31, 0, -5_000_000)),
  system([31256, 31253], MGI_AUSTRIA, austrianStrip(34, 0, -5_000_000)),
  system([31257], MGI_AUSTRIA, austrianStrip(28, 150_000, -5_000_000)),
  system([31258], MGI_AUSTRIA, austrianStrip(31, 450_000, -5_000_000)),
  system([31259], MGI_AUSTRIA, austrianStrip(34, 750_000, -5_000_000)),
  system([31281], MGI_AUSTRIA, austrianStrip(28, 0)),
  system([31282], MGI_AUSTRIA, austrianStrip(31, 0)),
  system([31283], MGI_AUSTRIA, austrianStrip(34, 0)),
  system([31284, 31288], MGI_AUSTRIA, austrianStrip(28, 150_000)),
  system([31285, 31289], MGI_AUSTRIA, austrianStrip(31, 450_000)),
  system([31286, 31290], MGI_AUSTRIA, austrianStrip(34, 750_000)),
  // Hungary
  system([23700], HD_72, EOV),
  // Italy
  system([3003], MONTE_MARIO, transverseMercator(9, 0.9996, 1_500_000)),
  system([3004], MONTE_MARIO, transverseMercator(15, 0.9996, 2_520_000)),
  system([7794, 6875], ETRS_89, transverseMercator(12, 0.9985, 7_000_000)),
  system([7795, 6876], ETRS_89, transverseMercator(12, 1, 3_000_000)),
];
