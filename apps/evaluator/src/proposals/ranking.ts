import { type Station, byId } from '@doseg/act';
import { type Extent, sumOf } from './extent';

export interface Loss {
  readonly station: Station;
  readonly lost: Extent;
}

/** A proposed station on one frequency. */
export interface Candidate {
  readonly frequencyHz: number;
  readonly covered: Extent;
  readonly losses: readonly Loss[];
  /** False for an estimate from a sample of cells. */
  readonly exact: boolean;
}

export interface RankedCandidate extends Candidate {
  /** The sum of the losses. */
  readonly lost: Extent;
  /** From 1; equals share a rank. */
  readonly coverageRank: number;
  readonly harmRank: number;
}

/** Best first: by own coverage less the others' losses. People count where the dataset has them, and then area. */
export function rank(candidates: readonly Candidate[], countsPeople: boolean): RankedCandidate[] {
  const summed = candidates.map((candidate) => ({
    ...candidate,
    losses: candidate.losses.toSorted((a, b) => compare(b.lost, a.lost) || byId(a.station, b.station)),
    lost: sumOf(
      candidate.losses.map(({ lost }) => lost),
      countsPeople,
    ),
  }));
  return summed
    .map((candidate) => ({
      ...candidate,
      coverageRank: 1 + summed.filter(({ covered }) => compare(covered, candidate.covered) > 0).length,
      harmRank: 1 + summed.filter(({ lost }) => compare(lost, candidate.lost) < 0).length,
    }))
    .sort((a, b) => compare(netOf(b), netOf(a)) || a.harmRank - b.harmRank || a.frequencyHz - b.frequencyHz);
}

function compare(a: Extent, b: Extent): number {
  return (a.population ?? 0) - (b.population ?? 0) || Math.round(100 * (a.areaKm2 - b.areaKm2));
}

function netOf({ covered, lost }: RankedCandidate): Extent {
  return { areaKm2: covered.areaKm2 - lost.areaKm2, population: (covered.population ?? 0) - (lost.population ?? 0) };
}
