import type { Band, InterfererLoss, Judgement, Method, MunicipalityShare, Station, Warning } from '@doseg/act';
import type { DatasetInfo } from '@doseg/api';
import { hashOf, sha256 } from '@doseg/file-io';
import { type Grid, type MultiPolygon, cellsToKm2, km2ToCells } from '@doseg/grid';
import type { Evaluation, Judged } from './evaluation';

interface ContourSize {
  readonly polygons: number;
  readonly holes: number;
  readonly vertices: number;
}

/** An evaluation without its cells and polygons: the content of summary.json. docs/planners/results.md describes each field. */
export interface Summary {
  readonly station: string;
  readonly name: string;
  readonly band: Band;
  readonly areaKm2: number;
  readonly interferedKm2: number;
  readonly reachedKm2: number;
  readonly minimumDbuvm: number;
  /** Null when the dataset has no population. */
  readonly population: number | null;
  readonly contour: ContourSize;
  readonly generalised: ContourSize & {
    readonly areaKm2: number;
    readonly givenUpKm2: number;
    readonly addedKm2: number;
  };
  readonly municipalities: readonly MunicipalityShare[];
  readonly interferers: readonly (InterfererLoss & { readonly name: string })[];
  readonly warnings: readonly Warning[];
  readonly version: string;
  readonly hashes: { readonly inputs: string; readonly dataset: string; readonly verdicts: string };
  readonly dataset: Pick<DatasetInfo, 'sources' | 'synthetic' | 'censusSquareM'>;
  readonly options: Method;
  readonly parameters: Station;
  /** Present for polygons from elsewhere. No cell of theirs was judged, so they have no verdicts and no interferers. */
  readonly adopted?: true;
}

/** The part of a summary that follows from the contours. */
type AreaFigures = Pick<Summary, 'areaKm2' | 'population' | 'contour' | 'generalised' | 'municipalities'>;

export function summarise({ area, ...judged }: Evaluation): Summary {
  const { polygons, ...generalised } = area.generalised;
  return summariseWith(judged, {
    areaKm2: area.areaKm2,
    population: area.population ?? null,
    contour: contourSize(area.polygons),
    generalised: { ...generalised, ...contourSize(polygons) },
    municipalities: area.municipalities,
  });
}

/** For verdicts whose area has been measured before, as in an earlier summary. */
export function summariseWith(judged: Judged, area: AreaFigures): Summary {
  const { scenario, dataset, version, judgement } = judged;
  const names = new Map(scenario.interferers.map(({ id, name }) => [id, name]));
  const interfered = judgement.interferers.reduce((cells, { lostKm2 }) => cells + km2ToCells(lostKm2), 0);
  return {
    station: scenario.wanted.id,
    name: scenario.wanted.name,
    band: scenario.wanted.band,
    areaKm2: area.areaKm2,
    interferedKm2: cellsToKm2(interfered),
    reachedKm2: cellsToKm2(interfered + km2ToCells(area.areaKm2)),
    minimumDbuvm: judgement.minimumDbuvm,
    population: area.population,
    contour: area.contour,
    generalised: area.generalised,
    municipalities: area.municipalities,
    interferers: judgement.interferers.map(({ id, ...loss }) => ({ id, name: names.get(id) ?? '', ...loss })),
    warnings: judgement.warnings,
    version,
    hashes: { inputs: judged.inputsHash, dataset: dataset.id, verdicts: judged.verdictsHash },
    dataset: { sources: dataset.sources, synthetic: dataset.synthetic, censusSquareM: dataset.censusSquareM },
    options: scenario.method,
    parameters: scenario.wanted,
  };
}

/** Two judgements with the same hash give every cell the same verdict. */
export function verdictsHash({ grid, verdicts }: Pick<Judgement, 'grid' | 'verdicts'>): string {
  const place: Grid = { westM: grid.westM, northM: grid.northM, columns: grid.columns, rows: grid.rows };
  return sha256(hashOf(place), verdicts);
}

export function contourSize(polygons: MultiPolygon): ContourSize {
  const rings = polygons.flat();
  const vertices = rings.reduce((sum, ring) => sum + ring.length / 2 - 1, 0);
  return { polygons: polygons.length, holes: rings.length - polygons.length, vertices };
}
