// Not Intl: its output changes with the ICU data of each Node.js release, and a result must keep its bytes.
import type { Period, Station } from '@doseg/act';
import type { Language } from './language';

const MARKS = { en: { thousands: ',', decimal: '.' }, sl: { thousands: '.', decimal: ',' } } as const;

/** 1234.5 as "1,234.50" or "1.234,50". */
export function quantityText(value: number, decimals: number, language: Language): string {
  return decimalText(value, decimals, language).replace(/\d+/, (whole) =>
    whole.replace(/\B(?=(\d{3})+$)/g, MARKS[language].thousands),
  );
}

/** Without a thousands mark, as coordinates and frequencies are written. */
export function decimalText(value: number, decimals: number, language: Language): string {
  const digits = Math.abs(value).toFixed(decimals);
  return (value < 0 && Number(digits) > 0 ? '−' : '') + digits.replace('.', MARKS[language].decimal);
}

/** With only the decimals that it needs, up to a limit. */
export function shortText(value: number, language: Language, mostDecimals = 6): string {
  const decimals = value.toFixed(mostDecimals).replace(/0+$/, '').split('.').at(1)?.length ?? 0;
  return decimalText(value, decimals, language);
}

/** To the cell, which is 0.01 km². */
export function areaText(areaKm2: number, language: Language): string {
  return `${quantityText(areaKm2, 2, language)} km²`;
}

export function frequencyText(
  { band, frequencyHz }: Pick<Station, 'band' | 'frequencyHz'>,
  language: Language,
): string {
  if (band === 'mf') return `${shortText(frequencyHz / 1e3, language)} kHz`;
  const mhz = frequencyHz / 1e6;
  return `${Number.isInteger(mhz) ? decimalText(mhz, 1, language) : shortText(mhz, language)} MHz`;
}

/** The maximum radiated power, with the name that its band gives it. */
export function powerText(station: Station, language: Language, period: Period = 'day'): string {
  const [powerKw, kind] =
    station.band === 'fm'
      ? [station.erpKw, 'e.r.p.']
      : [(period === 'night' ? (station.night ?? station) : station).emrpKw, 'e.m.r.p.'];
  const amount = powerKw < 1 ? `${shortText(powerKw * 1000, language, 3)} W` : `${shortText(powerKw, language, 3)} kW`;
  return `${amount} ${kind}`;
}
