import type { Range } from '@doseg/fault';

/** The values that a station may have. The two bands are those of Articles 3 and 4. */
export const STATION_RANGES = {
  fmFrequencyMhz: { min: 87.5, max: 108, unit: 'MHz' },
  mfFrequencyKhz: { min: 526.5, max: 1606.5, unit: 'kHz' },
  latitude: { min: -90, max: 90, unit: 'degrees' },
  longitude: { min: -180, max: 180, unit: 'degrees' },
  // Registers round the weakest relays to 0 kW. Such a station covers nothing and disturbs nobody.
  erpKw: { min: 0, max: 2000, unit: 'kW' },
  emrpKw: { min: 1e-6, max: 20_000, unit: 'kW' },
  antennaHeightM: { min: 1, max: 1000, unit: 'm' },
  mastHeightM: { min: 1, max: 1000, unit: 'm' },
  siteAltitudeM: { min: -500, max: 9000, unit: 'm' },
  effectiveHeightM: { min: -5000, max: 9000, unit: 'm' },
  attenuationDb: { min: 0, max: 200, unit: 'dB' },
  minFieldDbuvm: { min: 20, max: 120, unit: 'dB(µV/m)' },
  referenceDbuvm: { min: 0, max: 200, unit: 'dB(µV/m)' },
} as const satisfies Record<string, Range>;

export const MAX_ID_LENGTH = 100;
export const MAX_TEXT_LENGTH = 500;
export const MAX_PATTERN_POINTS = 720;
