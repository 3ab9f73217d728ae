// The lists that an annex gives in full only as files.
import type { Summary } from '@doseg/evaluation';
import { csvBytes } from '@doseg/text';
import type { SettlementList } from '../census/settlements';
import type { Attachment } from '../pdf/document';

export function settlementsAttachment({ covered }: SettlementList): Attachment | undefined {
  if (covered.length === 0) return undefined;
  const rows = covered.map(({ name, municipality, eastingM, northingM, share }) => [
    name,
    municipality?.name,
    Math.round(eastingM),
    Math.round(northingM),
    share?.areaKm2,
    share?.totalAreaKm2,
  ]);
  const headings = ['name', 'municipality', 'easting_m', 'northing_m', 'area_km2', 'total_area_km2'];
  return { name: 'settlements.csv', bytes: csvBytes([headings, ...rows]) };
}

export function interferersAttachment({ interferers }: Summary): Attachment | undefined {
  if (interferers.length === 0) return undefined;
  const rows = interferers.map((each) => [
    each.id,
    each.name,
    each.spacingKhz,
    each.protectionRatioDb,
    each.distanceKm,
    each.lostKm2,
  ]);
  const headings = ['id', 'name', 'spacing_khz', 'protection_ratio_db', 'distance_km', 'lost_km2'];
  return { name: 'interferers.csv', bytes: csvBytes([headings, ...rows]) };
}
