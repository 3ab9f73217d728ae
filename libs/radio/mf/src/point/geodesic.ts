import type { Position } from '@doseg/grid';
import geographiclib from 'geographiclib-geodesic';

const { WGS84 } = geographiclib.Geodesic;

export interface Course {
  readonly distanceKm: number;
  /** At the start, clockwise from true north. */
  readonly azimuthDeg: number;
}

export function geodesicBetween(from: Position, to: Position): Course {
  const { s12 = NaN, azi1 = NaN } = WGS84.Inverse(from.latitude, from.longitude, to.latitude, to.longitude);
  return { distanceKm: s12 / 1000, azimuthDeg: azi1 };
}

export function alongGeodesic(from: Position, { distanceKm, azimuthDeg }: Course): Position {
  const { lat2 = NaN, lon2 = NaN } = WGS84.Direct(from.latitude, from.longitude, azimuthDeg, distanceKm * 1000);
  return { latitude: lat2, longitude: lon2 };
}
