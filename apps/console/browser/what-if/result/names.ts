import type { CandidateView } from '../../../src/what-if/views';

/** The first few stations with their countries, and how many more there are. */
export function namesOf(stations: CandidateView['objections'], most: number): string {
  const names = stations.slice(0, most).map(({ name, stationId, country }) => `${name || stationId} (${country})`);
  return names.join(', ') + (stations.length > most ? ` +${stations.length - most}` : '');
}
