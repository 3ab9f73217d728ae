import { readFile } from 'node:fs/promises';
import { createRequire } from 'node:module';
import { CELL_M, type Grid, type GridPoint, type Position, type Ring, toGridPoint } from '@doseg/grid';
import { bbox } from '@turf/bbox';
import type { Polygon } from 'geojson';
import { feature } from 'topojson-client';
import type { GeometryCollection, Topology } from 'topojson-specification';

/** Slovenia's outline, at any size. */
export interface Country {
  readonly outline: Ring;
  /** The country and its surroundings. */
  readonly grid: Grid;
  /** Its lengths over Slovenia's. */
  readonly stretch: number;
  /** Where a place of Slovenia is in it. */
  readonly place: (position: Position) => GridPoint;
}

const ISO_NUMBER = '705';
/** The country grows away from its coast, which stays by the sea. */
const ANCHOR = toGridPoint({ latitude: 45.55, longitude: 13.7 });
const SURROUNDINGS_M = 20_000;

/** The outline is Natural Earth's, at 1:10 million. `scale` multiplies the area. */
export async function loadCountry(scale: number): Promise<Country> {
  const stretch = Math.sqrt(scale);
  const place = (position: Position): GridPoint => {
    const { eastingM, northingM } = toGridPoint(position);
    return {
      eastingM: ANCHOR.eastingM + stretch * (eastingM - ANCHOR.eastingM),
      northingM: ANCHOR.northingM + stretch * (northingM - ANCHOR.northingM),
    };
  };
  const path = createRequire(import.meta.url).resolve('world-atlas/countries-10m.json');
  const atlas = JSON.parse(await readFile(path, 'utf8')) as Topology<{ countries: GeometryCollection }>;
  const [shape] = atlas.objects.countries.geometries.filter(({ id }) => id === ISO_NUMBER);
  const { features } = feature(atlas, { type: 'GeometryCollection', geometries: [shape] });
  const [ring] = (features[0].geometry as Polygon).coordinates;
  const points = ring.map(([longitude, latitude]) => place({ longitude, latitude }));
  const outline = Float64Array.from(points.flatMap(({ eastingM, northingM }) => [eastingM, northingM]));
  return { outline, grid: gridAround(points), stretch, place };
}

function gridAround(points: readonly GridPoint[]): Grid {
  const coordinates = points.map(({ eastingM, northingM }) => [eastingM, northingM]);
  const [west, south, east, north] = bbox({ type: 'MultiPoint', coordinates }).map((m) => 1000 * Math.round(m / 1000));
  const [westM, southM] = [west - SURROUNDINGS_M, south - SURROUNDINGS_M];
  const [eastM, northM] = [east + SURROUNDINGS_M, north + SURROUNDINGS_M];
  return { westM, northM, columns: (eastM - westM) / CELL_M, rows: (northM - southM) / CELL_M };
}
