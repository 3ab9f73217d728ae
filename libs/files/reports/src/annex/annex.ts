import type { Region, Station } from '@doseg/act';
import type { Summary } from '@doseg/evaluation';
import type { MultiPolygon } from '@doseg/grid';
import type { Language } from '@doseg/language';

/** What the agency adds to a calculation. Where the number is not given, the annex leaves room to write it in. */
export interface AnnexDetails {
  readonly decisionNumber?: string;
  readonly legalBasis?: string;
  /** The decision that determined the earlier area, when the annex shows a change. */
  readonly earlierDecisionNumber?: string;
  /** The head of the register's chain of hashes, as the determination left it. */
  readonly chainHead?: { readonly sequence: number; readonly hash: string };
}

export interface Attachment {
  readonly name: string;
  readonly bytes: Uint8Array;
}

/** Everything that an annex is made from, as plain data that can be sent to another thread. */
export interface Annex extends AnnexDetails {
  readonly language: Language;
  readonly summary: Summary;
  readonly interferers: readonly Station[];
  readonly generalised: MultiPolygon;
  readonly mapPng: Uint8Array;
  readonly change?: {
    readonly lost: Omit<Region, 'polygons'>;
    readonly gained: Omit<Region, 'polygons'>;
    readonly mapPng: Uint8Array;
  };
  readonly attachments: { readonly vertices: Attachment; readonly stations: Attachment; readonly summary: Attachment };
}
