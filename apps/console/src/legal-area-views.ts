// What the server sends about adopting, determining and annulling legal areas.
import type { DeterminationView, Extent } from './views';

/** How an adopted area differs from Doseg's own evaluation of that time. */
export interface AdoptionView {
  /** Where its polygons come from, such as the name of their file. */
  readonly source: string;
  readonly baseline: Extent;
  readonly legalNotCovered: Extent;
  readonly coveredNotLegal: Extent;
}

export interface AnnulmentView {
  readonly actor: string;
  readonly time: string;
  readonly reason: string;
}

export interface AdoptedView extends DeterminationView {
  readonly adoption: AdoptionView;
  readonly stationId: string;
  readonly name: string;
}

/** A file of areas, checked or adopted. */
export interface AreaFileView {
  /** The file's own, to choose from. Empty if it could not be read. */
  readonly fields: readonly string[];
  readonly readAs?: { readonly idField: string; readonly epsg: number };
  readonly notes: readonly string[];
  readonly faults: readonly string[];
  /** The largest difference first. Empty when there are faults. */
  readonly adopted: readonly AdoptedView[];
}

export interface ManyDeterminedView {
  readonly stationIds: readonly string[];
  readonly evaluationIds: readonly number[];
  readonly passedOver: readonly { readonly stationId: string; readonly code: string; readonly message: string }[];
}
