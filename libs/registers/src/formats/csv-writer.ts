import { csvBytes } from '@doseg/exports';
import type { FmStation, MfStation, Station } from '@doseg/station';

type Value = string | number | undefined;
type Getter<S> = (station: S) => Value;

const fm =
  (get: Getter<FmStation>): Getter<Station> =>
  (station) =>
    station.band === 'fm' ? get(station) : undefined;
const mf =
  (get: Getter<MfStation>): Getter<Station> =>
  (station) =>
    station.band === 'mf' ? get(station) : undefined;
const list = (values: readonly number[]): Value => (values.length > 1 ? values.join(' ') : values.at(0));

const COLUMNS: Record<string, Getter<Station>> = {
  id: ({ id }) => id,
  name: ({ name }) => name,
  country: ({ country }) => country || undefined,
  frequency_mhz: fm(({ frequencyHz }) => frequencyHz / 1e6),
  frequency_khz: mf(({ frequencyHz }) => frequencyHz / 1e3),
  latitude: ({ latitude }) => latitude,
  longitude: ({ longitude }) => longitude,
  site_altitude_m: fm(({ siteAltitudeM }) => siteAltitudeM),
  antenna_height_m: fm(({ antennaHeightM }) => antennaHeightM),
  mast_height_m: mf(({ mastHeightM }) => mastHeightM),
  erp_kw: fm(({ erpKw }) => erpKw),
  emrp_kw: mf(({ emrpKw }) => emrpKw),
  attenuation_db: ({ attenuationDb }) => list(attenuationDb),
  effective_heights_m: fm(({ effectiveHeightsM }) => list(effectiveHeightsM)),
  min_field_dbuvm: ({ minFieldDbuvm }) => minFieldDbuvm,
  reception: fm(({ reception }) => reception),
  sync_group: mf(({ syncGroup }) => syncGroup),
  modulation_case: mf(({ modulationCase }) => modulationCase),
  period: mf(({ period }) => period),
  night_emrp_kw: mf(({ night }) => night?.emrpKw),
  // An empty cell would mean the day's pattern.
  night_attenuation_db: mf(({ night }) => night && (list(night.attenuationDb) ?? 'ND')),
  decision_number: ({ decision }) => decision?.number,
  holder: ({ decision }) => decision?.holder,
  valid_from: ({ decision }) => decision?.validFrom,
  valid_until: ({ decision }) => decision?.validUntil,
  assumed: ({ assumed }) => assumed,
};

/** A register in Doseg's own columns, without those that no station fills. It reads back as the same stations. */
export function registerCsv(stations: readonly Station[]): Uint8Array {
  const columns = Object.entries(COLUMNS).filter(([, get]) => stations.some((station) => get(station) !== undefined));
  const rows = stations.map((station) => columns.map(([, get]) => get(station) ?? null));
  return csvBytes([columns.map(([heading]) => heading), ...rows]);
}
