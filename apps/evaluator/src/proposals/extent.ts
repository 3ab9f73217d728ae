/** The size of a region. People are counted only when the dataset has a population. */
export interface Extent {
  readonly areaKm2: number;
  readonly population?: number;
}

/** In whole cells and whole people. */
export function sumOf(extents: readonly Extent[], countsPeople: boolean): Extent {
  const areaKm2 = extents.reduce((sum, extent) => sum + extent.areaKm2, 0);
  const people = extents.reduce((sum, { population = 0 }) => sum + population, 0);
  return { areaKm2: Number(areaKm2.toFixed(2)), population: countsPeople ? Math.round(people) : undefined };
}

export function extentOf({ areaKm2, population }: Extent): Extent {
  return { areaKm2, population };
}
