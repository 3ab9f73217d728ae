import type { Grid, Position } from '@doseg/grid';
import { LRUCache } from 'lru-cache';
import { alongGeodesic, geodesicBetween } from './geodesic';
import { Mesh } from './mesh';
import { GeodesicPlane, type PathPlane, groundPlane, positionAt } from './path-plane';
import { geomagneticLatitudeDeg } from './sky-wave';

/** The geometry of the paths from one place to a grid's cells. */
export interface Site {
  readonly groundPlane: PathPlane;
  readonly skyPlane: PathPlane;
  /** By column and row, the geomagnetic latitude of the middle of the path, in degrees. */
  readonly midpoints: Mesh;
}

/** A site's meshes fill as they are read, and the next block of cells reads much the same nodes. */
const cache = new LRUCache<string, Site>({ max: 64 });

export function siteOf(grid: Grid, { latitude, longitude }: Position): Site {
  const key = JSON.stringify([grid, latitude, longitude]);
  const site = cache.get(key) ?? newSite(grid, { latitude, longitude });
  cache.set(key, site);
  return site;
}

function newSite(grid: Grid, position: Position): Site {
  const plane = groundPlane(grid, position);
  return {
    groundPlane: plane,
    skyPlane: plane.geodesic ? plane : new GeodesicPlane(grid, position),
    midpoints: new Mesh((column, row) => {
      const { distanceKm, azimuthDeg } = geodesicBetween(position, positionAt(grid, column, row));
      return [geomagneticLatitudeDeg(alongGeodesic(position, { distanceKm: distanceKm / 2, azimuthDeg }))];
    }),
  };
}
