// D96/TM (EPSG:3794) by Krüger's series in the third flattening, as Karney (2011) gives it. WGS 84 is taken as ETRS89.
// It is written here because contours convert hundreds of thousands of points; a test holds it to proj4.
import type { GridPoint } from './grid';

/** A place in WGS 84, in degrees. */
export interface Position {
  readonly latitude: number;
  readonly longitude: number;
}

export const RADIANS_PER_DEGREE = Math.PI / 180;

const CENTRAL_MERIDIAN_DEG = 15;
const FALSE_EASTING_M = 500_000;
const FALSE_NORTHING_M = -5_000_000;
const SCALE = 0.9999;
const SEMI_MAJOR_AXIS_M = 6_378_137;
const FLATTENING = 1 / 298.257222101;

const N = FLATTENING / (2 - FLATTENING);
const ECCENTRICITY = Math.sqrt(FLATTENING * (2 - FLATTENING));
const RADIUS_M = ((SCALE * SEMI_MAJOR_AXIS_M) / (1 + N)) * (1 + N ** 2 / 4 + N ** 4 / 64);

const inPowersOfN = (factors: number[]): number => factors.reduce((sum, factor, i) => sum + factor * N ** (i + 1), 0);
const TO_GRID = [
  [1 / 2, -2 / 3, 5 / 16, 41 / 180],
  [0, 13 / 48, -3 / 5, 557 / 1440],
  [0, 0, 61 / 240, -103 / 140],
  [0, 0, 0, 49561 / 161280],
].map(inPowersOfN);
const FROM_GRID = [
  [-1 / 2, 2 / 3, -37 / 96, 1 / 360],
  [0, -1 / 48, -1 / 15, 437 / 1440],
  [0, 0, -17 / 480, 37 / 840],
  [0, 0, 0, -4397 / 161280],
].map(inPowersOfN);
const FROM_CONFORMAL_LATITUDE = [
  [2, -2 / 3, -2, 116 / 45],
  [0, 7 / 3, -8 / 5, -227 / 45],
  [0, 0, 56 / 15, -136 / 35],
  [0, 0, 0, 4279 / 630],
].map(inPowersOfN);

/** ζ + Σ c_j sin 2jζ for the complex ζ = ξ + iη, by Clenshaw's recurrence. */
function addSineSeries(factors: number[], xi: number, eta: number): { xi: number; eta: number } {
  const sin = Math.sin(2 * xi);
  const cos = Math.cos(2 * xi);
  const growth = Math.exp(2 * eta);
  const sinh = (growth - 1 / growth) / 2;
  const cosh = (growth + 1 / growth) / 2;
  const stepRe = 2 * cos * cosh;
  const stepIm = -2 * sin * sinh;
  let re = 0;
  let im = 0;
  let previousRe = 0;
  let previousIm = 0;
  for (let j = factors.length - 1; j >= 0; j--) {
    const nextRe = stepRe * re - stepIm * im - previousRe + factors[j];
    const nextIm = stepRe * im + stepIm * re - previousIm;
    previousRe = re;
    previousIm = im;
    re = nextRe;
    im = nextIm;
  }
  return { xi: xi + re * sin * cosh - im * cos * sinh, eta: eta + re * cos * sinh + im * sin * cosh };
}

export function toGridPoint({ latitude, longitude }: Position): GridPoint {
  const sinLatitude = Math.sin(latitude * RADIANS_PER_DEGREE);
  const fromMeridian = (longitude - CENTRAL_MERIDIAN_DEG) * RADIANS_PER_DEGREE;
  const tanConformal = Math.sinh(Math.atanh(sinLatitude) - ECCENTRICITY * Math.atanh(ECCENTRICITY * sinLatitude));
  const { xi, eta } = addSineSeries(
    TO_GRID,
    Math.atan2(tanConformal, Math.cos(fromMeridian)),
    Math.atanh(Math.sin(fromMeridian) / Math.sqrt(1 + tanConformal * tanConformal)),
  );
  return { eastingM: FALSE_EASTING_M + RADIUS_M * eta, northingM: FALSE_NORTHING_M + RADIUS_M * xi };
}

export function toPosition({ eastingM, northingM }: GridPoint): Position {
  const { xi, eta } = addSineSeries(
    FROM_GRID,
    (northingM - FALSE_NORTHING_M) / RADIUS_M,
    (eastingM - FALSE_EASTING_M) / RADIUS_M,
  );
  const conformal = Math.asin(Math.sin(xi) / Math.cosh(eta));
  return {
    latitude: addSineSeries(FROM_CONFORMAL_LATITUDE, conformal, 0).xi / RADIANS_PER_DEGREE,
    longitude: CENTRAL_MERIDIAN_DEG + Math.atan2(Math.sinh(eta), Math.cos(xi)) / RADIANS_PER_DEGREE,
  };
}

/** What to add to an azimuth on the grid to have it from true north. */
export function convergenceDeg({ latitude, longitude }: Position): number {
  const stepDeg = 1e-4;
  const south = toGridPoint({ latitude: latitude - stepDeg, longitude });
  const north = toGridPoint({ latitude: latitude + stepDeg, longitude });
  return -Math.atan2(north.eastingM - south.eastingM, north.northingM - south.northingM) / RADIANS_PER_DEGREE;
}
