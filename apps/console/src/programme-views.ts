// What the console's server gives its pages about programmes.
import type { MunicipalityShare } from '@doseg/act';
import type { Grid } from '@doseg/grid';
import type { Extent, Packed, Site } from './views';

/** Something that an answer has not examined, or has taken for granted. */
export interface RemarkView {
  readonly code: string;
  readonly message: string;
  readonly subjects: readonly string[];
}

export interface CountsView {
  readonly grid: Grid;
  readonly counts: Packed;
}

export interface UnionView extends Extent {
  readonly populationShare?: number;
  readonly contributions: readonly { readonly stationId: string; readonly whole: Extent; readonly own: Extent }[];
  readonly municipalities: readonly MunicipalityShare[];
  /** For a group that was asked for by name. */
  readonly cells?: CountsView;
}

export interface GroupView {
  readonly name: string;
  readonly stations: readonly Site[];
  readonly evaluated: UnionView;
  readonly legal: UnionView;
  readonly netLoss?: { readonly lost: Extent; readonly lostByStations: Extent };
}

export interface GroupsView {
  readonly groups: readonly GroupView[];
  readonly remarks: readonly RemarkView[];
}

export interface UnservedView {
  readonly whole: Extent;
  /** Item n is what exactly n programmes cover. */
  readonly byCount: readonly Extent[];
  readonly notJudged: Extent;
  readonly municipalities: readonly MunicipalityShare[];
  readonly cells: CountsView;
  readonly remarks: readonly RemarkView[];
}
