import type { LeftOutReason } from '@doseg/act';
import type { Language, Translated } from './language';
import { quantityText } from './numbers';

/** What the files and the console both call the parts of a comparison with measurements. */
export const MEASUREMENT_WORDS = {
  cells: { en: 'Cells', sl: 'Celice' },
  mean: { en: 'Mean error', sl: 'Povprečna napaka' },
  deviation: { en: 'Standard deviation', sl: 'Standardni odklon' },
  agreement: { en: 'Agreement on the minimum', sl: 'Ujemanje glede minimuma' },
  measured: { en: 'Measured', sl: 'Izmerjeno' },
  predicted: { en: 'Predicted', sl: 'Izračunano' },
  minimum: { en: 'Minimum field', sl: 'Minimalna jakost' },
  field: { en: 'Field strength, dB(µV/m)', sl: 'Poljska jakost, dB(µV/m)' },
  atHeight: { en: (metres: string) => `at ${metres} m`, sl: (metres: string) => `na višini ${metres} m` },
  error: { en: 'Error: predicted less measured, dB', sl: 'Napaka: izračunano minus izmerjeno, dB' },
  distance: { en: 'Distance from the transmitter, km', sl: 'Oddaljenost od oddajnika, km' },
  inSight: {
    en: 'In line of sight, yet over 3 dB of clearance loss',
    sl: 'Optična vidljivost, a nad 3 dB izgube zaradi kota do čistine',
  },
  madeUp: { en: 'These measurements are made up', sl: 'Te meritve so izmišljene' },
} as const;

/** In the order of the classes' colours on a map. */
export const ERROR_CLASS_NAMES: readonly Translated[] = [
  { en: 'Predicted over 10 dB too low', sl: 'Izračun prenizek za nad 10 dB' },
  { en: '3–10 dB too low', sl: 'Prenizek za 3–10 dB' },
  { en: 'Within 3 dB', sl: 'Razlika do 3 dB' },
  { en: '3–10 dB too high', sl: 'Previsok za 3–10 dB' },
  { en: 'Predicted over 10 dB too high', sl: 'Izračun previsok za nad 10 dB' },
];

const REASONS: Record<LeftOutReason, Translated> = {
  'no-position': {
    en: 'Samples left out for having no position, or 0°, 0° (a GPS dropout)',
    sl: 'Izpuščeni vzorci brez položaja ali s položajem 0°, 0° (izpad GPS)',
  },
  'no-field': { en: 'Samples left out for having no field strength', sl: 'Izpuščeni vzorci brez poljske jakosti' },
  'no-terrain': { en: 'Samples left out for having no terrain', sl: 'Izpuščeni vzorci brez podatkov o višinah' },
};
const ROWS = { en: 'Rows', sl: 'Vrstice' };
const MOST_ROWS = 10;

export function leftOutText(
  { reason, count, rows }: { reason: LeftOutReason; count: number; rows: readonly number[] },
  language: Language,
): string {
  const named = rows.slice(0, MOST_ROWS).join(', ') + (count > MOST_ROWS ? ', …' : '.');
  return `${REASONS[reason][language]}: ${quantityText(count, 0, language)}. ${ROWS[language]}: ${named}`;
}
