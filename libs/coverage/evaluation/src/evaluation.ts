import type { CoverageArea, Judgement } from '@doseg/act';
import type { DatasetInfo } from '@doseg/api';
import type { Scenario } from './scenario';

/** An evaluation before its contour is traced. */
export type Judged = Omit<Evaluation, 'area'>;

/** What was computed for one station, with all that it was computed from. */
export interface Evaluation {
  readonly scenario: Scenario;
  readonly dataset: DatasetInfo;
  /** The release of Doseg that computed it. */
  readonly version: string;
  readonly inputsHash: string;
  readonly verdictsHash: string;
  readonly judgement: Judgement;
  readonly area: CoverageArea;
}
