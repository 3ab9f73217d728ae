import type { Station } from '@doseg/act';
import type { DatasetInfo } from '@doseg/api';
import type { Basis, Summary, VerdictRaster } from '@doseg/evaluation';
import type { MultiPolygon } from '@doseg/grid';
import type { Coordination, TestPoint } from '@doseg/proto/evaluator/v1/coordination';
import type { AffectedStation, ProposedStation, WhatIfTotals } from '@doseg/proto/evaluator/v1/evaluator';
import type { FittedPattern } from '@doseg/proto/evaluator/v1/fit';
import type { ChainHead } from '@doseg/proto/registry/v1/records';

/** One proposed station, with all that the evaluator said of it. */
export interface Proposal {
  readonly station: Station;
  /** The station of the register whose place it takes. */
  readonly replaces?: Station;
  /** Absent for a foreign station, which only interferes. */
  readonly outcome?: ProposedStation & VerdictRaster & { readonly summary: Summary };
  /** Absent for medium wave. */
  readonly coordination?: Coordination;
}

/** A what-if, put in order. The evaluator answers in the order in which it finishes. */
export interface Examination {
  /** In the request's order. */
  readonly proposals: readonly Proposal[];
  /** The greatest loss first. */
  readonly affected: readonly AffectedStation[];
  readonly totals: WhatIfTotals;
  readonly testPoints: readonly TestPoint[];
  readonly dataset: DatasetInfo;
  readonly basis: Basis;
  readonly head: ChainHead;
  readonly version: string;
  /** The register's stations, by id. */
  readonly stations: ReadonlyMap<string, Station>;
  /** An artifact's polygons; none without a hash. */
  readonly polygons: (hash?: string) => MultiPolygon;
}

export interface Fits {
  /** By the id of each FM proposal: its pattern, or why the evaluator refused to fit one. */
  readonly patterns: ReadonlyMap<string, FittedPattern | string>;
  /** The register's latest entry when the last pattern had been fitted. */
  readonly sequence: number;
}

/** The station as the documents describe it. An application seldom repeats the holder and the decision. */
export function describedStation({ station, replaces }: Proposal): Station {
  const given = Object.entries(station.decision ?? {}).filter(([, value]) => value !== undefined);
  return { ...station, decision: { ...replaces?.decision, ...Object.fromEntries(given) } };
}
