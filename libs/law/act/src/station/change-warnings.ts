import { SITE_FIELDS, type StationField, fieldsOfBand, isSameSite, valueOf } from './revise';
import type { Station } from './station';

const CAUSES = {
  cleared: 'is cleared',
  dropped: 'is dropped, since it belongs to the old site. Give it again if it is known for the new one',
  outdated: 'is unchanged, though a value that it goes with has changed. Check that it still holds',
};

/** What somebody who changes a station may not have meant. */
export interface ChangeWarning {
  readonly code: keyof typeof CAUSES;
  readonly field: StationField;
  /** A whole sentence in English, which names the station. */
  readonly message: string;
}

export function changeWarnings(before: Station, after: Station): ChangeWarning[] {
  const differs = (field: StationField): boolean => String(valueOf(before, field)) !== String(valueOf(after, field));
  const hasMoved = !isSameSite(before, after);
  const hasOtherAltitude = differs('antennaHeightM') || (differs('siteAltitudeM') && has(before, 'siteAltitudeM'));
  const wasAsByDay = (field: StationField): boolean => {
    const day = field.replace('night.', '') as StationField;
    const isOnAir = Boolean(valueOf(before, 'night.emrpKw'));
    return day !== field && isOnAir && differs(day) && String(valueOf(before, day)) === String(valueOf(before, field));
  };

  function codeOf(field: StationField): ChangeWarning['code'] | undefined {
    if (!has(before, field)) return wasAsByDay(field) && !differs(field) ? 'outdated' : undefined;
    const isOfOldSite = hasMoved && SITE_FIELDS.includes(field);
    if (!has(after, field)) return isOfOldSite ? 'dropped' : 'cleared';
    if (differs(field)) return undefined;
    const isOutdated = isOfOldSite || (field === 'effectiveHeightsM' && hasOtherAltitude) || wasAsByDay(field);
    return isOutdated ? 'outdated' : undefined;
  }
  return fieldsOfBand(before.band).flatMap((field) => {
    const code = codeOf(field);
    return code ? { code, field, message: `${before.id}: ${field} ${CAUSES[code]}.` } : [];
  });
}

/** A station without a name goes by its id. */
function has(station: Station, field: StationField): boolean {
  const value = valueOf(station, field);
  if (field === 'name' && value === station.id) return false;
  return Array.isArray(value) ? value.length > 0 : value !== undefined && value !== '';
}
