import type { MunicipalityShare } from '@doseg/act';
import { csvBytes } from '@doseg/text';

export function municipalitiesCsv(shares: readonly MunicipalityShare[]): Uint8Array {
  return csvBytes([
    ['id', 'name', 'area_km2', 'total_area_km2', 'population', 'total_population'],
    ...shares.map((m) => [m.id, m.name, m.areaKm2, m.totalAreaKm2, m.population, m.totalPopulation]),
  ]);
}
