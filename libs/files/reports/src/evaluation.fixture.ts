import { DEFAULT_METHOD } from '@doseg/act';
import { fmStation } from '@doseg/act/fixtures';
import { inputsHash, verdictsHash } from '@doseg/evaluation';
import { TILE_CELLS, cellCentre, toPosition, wholeWindow } from '@doseg/grid';
import { featureCollection, bboxPolygon, getCoords, flatten, union } from '@turf/turf';

/** The verdicts start at cell (200, 200) of the dataset, so that a map spans several tiles. */
const DATASET_GRID = { westM: 460_000, northM: 130_000, columns: 600, rows: 600 };
export const GRID = { westM: 480_000, northM: 110_000, columns: 120, rows: 100 };
export const SITE = cellCentre(GRID, { column: 60, row: 50 });

/** A covered disc in an interfered ring, as a `Verdict` for a cell. */
export const disc =
  (radius = 30, centreColumn = 60) =>
  (column, row) => {
    const distance = Math.hypot(column - centreColumn, row - 50);
    return distance < radius ? 3 : distance < 45 ? 2 : 1;
  };

/** The area of some cells of the grid, with an outline along their edges. */
function regionOf(isInside) {
  const rows = [];
  let cells = 0;
  for (let row = 0; row < GRID.rows; row++) {
    const northM = GRID.northM - 100 * row;
    for (let column = 0; column < GRID.columns; column++) {
      const first = column;
      while (column < GRID.columns && isInside(row * GRID.columns + column)) column++;
      cells += column - first;
      if (column > first)
        rows.push(bboxPolygon([GRID.westM + 100 * first, northM - 100, GRID.westM + 100 * column, northM]));
    }
  }
  const parts = rows.length > 1 ? flatten(union(featureCollection(rows))).features : rows;
  const polygons = parts.map((part) => getCoords(part).map((ring) => Float64Array.from(ring.flat())));
  return { polygons, areaKm2: cells / 100 };
}

/** A made-up evaluation, with contours that match its verdicts. */
export function evaluationOf({
  verdictAt = disc(),
  wanted = fmStation(toPosition(SITE)),
  dataset = {},
  warnings = [],
} = {}) {
  const verdicts = new Uint8Array(GRID.columns * GRID.rows).map((_, i) =>
    verdictAt(i % GRID.columns, Math.floor(i / GRID.columns)),
  );
  const rival = { ...wanted, id: 'rival', name: 'Črna na Koroškem', latitude: 46.47 };
  const scenario = { datasetId: 'd'.repeat(64), wanted, interferers: [rival], method: DEFAULT_METHOD };
  const { polygons, areaKm2 } = regionOf((i) => verdicts[i] === 3);
  const generalised = { polygons, areaKm2, givenUpKm2: 0, addedKm2: 0 };
  const lostKm2 = verdicts.filter((verdict) => verdict === 2).length / 100;
  return {
    scenario,
    version: '1.2.3',
    inputsHash: inputsHash(scenario),
    verdictsHash: verdictsHash({ grid: GRID, verdicts }),
    dataset: {
      id: scenario.datasetId,
      grid: DATASET_GRID,
      territoryWindow: wholeWindow(DATASET_GRID),
      sources: [
        { role: 'terrain', name: 'relief.tif', sha256: 'a'.repeat(64) },
        { role: 'places', name: 'places.geojson', sha256: 'b'.repeat(64) },
      ],
      synthetic: false,
      municipalities: [],
      censusSquareM: 1000,
      ...dataset,
    },
    judgement: {
      grid: GRID,
      verdicts,
      wantedDbuvm: Float32Array.from(verdicts, (verdict) => (verdict > 1 ? 68.5 + verdict : NaN)),
      limiters: Uint16Array.from(verdicts, (verdict) => Number(verdict === 2)),
      minimumDbuvm: 66,
      interferers: [{ id: 'rival', spacingKhz: 0, protectionRatioDb: 37, distanceKm: 41.2, lostKm2 }],
      warnings,
    },
    area: { polygons, areaKm2, generalised, municipalities: [] },
  };
}

export function differenceOf(before, after) {
  const [earlier, later] = [before, after].map(
    ({ judgement }) =>
      (i) =>
        judgement.verdicts[i] === 3,
  );
  return { lost: regionOf((i) => earlier(i) && !later(i)), gained: regionOf((i) => later(i) && !earlier(i)) };
}

const LAYERS = {
  elevation: (column, row) => 500 + 200 * Math.sin(column / 9) * Math.cos(row / 13),
  sea: (column) => Number(column < 200),
  territory: (column, row) => Number(column >= 200 && row >= 208),
  population: () => 2,
  municipality: (_, row) => (row < 208 ? 0 : row < 256 ? 1 : 2),
};

/** Rolling hills, with the sea to the west of the verdicts and a foreign strip along their north. */
export function groundOf(places = [{ name: 'Šiška', eastingM: 488_000, northingM: 104_000 }]) {
  const tile = (layer, { column, row }) =>
    new Float32Array(TILE_CELLS ** 2).map((_, i) =>
      LAYERS[layer](column * TILE_CELLS + (i % TILE_CELLS), row * TILE_CELLS + Math.floor(i / TILE_CELLS)),
    );
  const border = [
    Float64Array.of(480_000, 109_200, 480_000, 70_000, 520_000, 70_000, 520_000, 109_200, 480_000, 109_200),
  ];
  return {
    tiles: async (_, layer, tiles) => tiles.map((place) => tile(layer, place)),
    read: async (_, layer, { column, row, columns, rows }) =>
      new Float32Array(columns * rows).map((_, i) =>
        LAYERS[layer](column + (i % columns), row + Math.floor(i / columns)),
      ),
    settlements: async () => places.map((place) => ({ runs: [], ...place })),
    outlines: async () => ({ border, municipalities: [], places }),
  };
}
