import type { FmStation, MfStation, Station } from '@doseg/act';
import { csvBytes } from '@doseg/text';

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
const list = (values: readonly Value[]): Value => (values.length > 1 ? values.join(' ') : values.at(0));
/** A fourth decimal shows that the point in a height such as 1.234 is no thousands mark. */
const metres = (value?: number): Value => (/^-?\d{1,3}\.\d{3}$/.test(String(value)) ? value?.toFixed(4) : value);

const COLUMNS: Record<string, Getter<Station>> = {
  id: ({ id }) => id,
  name: ({ name }) => name,
  country: ({ country }) => country || undefined,
  frequency_mhz: fm(({ frequencyHz }) => frequencyHz / 1e6),
  frequency_khz: mf(({ frequencyHz }) => frequencyHz / 1e3),
  latitude: ({ latitude }) => latitude,
  longitude: ({ longitude }) => longitude,
  site_altitude_m: fm(({ siteAltitudeM }) => metres(siteAltitudeM)),
  antenna_height_m: fm(({ antennaHeightM }) => metres(antennaHeightM)),
  mast_height_m: mf(({ mastHeightM }) => metres(mastHeightM)),
  erp_kw: fm(({ erpKw }) => erpKw),
  emrp_kw: mf(({ emrpKw }) => emrpKw),
  attenuation_db: ({ attenuationDb }) => list(attenuationDb),
  effective_heights_m: fm(({ effectiveHeightsM }) => list(effectiveHeightsM.map(metres))),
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

/** The columns that one station fills. */
export function registerValues(station: Station): Record<string, string | number> {
  const values = Object.entries(COLUMNS).map(([heading, get]) => [heading, get(station)] as const);
  return Object.fromEntries(values.flatMap(([heading, value]) => (value === undefined ? [] : [[heading, value]])));
}
