import type { Region, Station } from '@doseg/act';
import type { EarlierArea, LegalStatus, Summary } from '@doseg/evaluation';
import type { MultiPolygon } from '@doseg/grid';
import type { Language } from '@doseg/language';
import type { SettlementList } from '../census/settlements';
import type { PrintMap } from '../map/print-map';
import type { Attachment } from '../pdf/document';

/** Everything that an annex is made from, as plain data that can be sent to another thread. */
export interface Annex {
  readonly language: Language;
  readonly summary: Summary;
  readonly legal: LegalStatus;
  readonly interferers: readonly Station[];
  /** The one whose coordinates are given: the generalised contour, or an adopted area's own polygons. */
  readonly contour: MultiPolygon;
  readonly map: PrintMap;
  /** All the people of the territory, if the dataset has a population. */
  readonly territoryPopulation?: number;
  readonly settlements: SettlementList;
  readonly change?: {
    readonly earlier: Omit<EarlierArea, 'grid' | 'verdicts'>;
    readonly lost: Omit<Region, 'polygons'>;
    readonly gained: Omit<Region, 'polygons'>;
    readonly map: PrintMap;
  };
  readonly attachments: {
    readonly vertices: Attachment;
    readonly settlements?: Attachment;
    readonly interferers?: Attachment;
    readonly stations: Attachment;
    readonly summary: Attachment;
  };
}
