import { basename } from 'node:path';
import type { DatasetInfo } from '@doseg/api';
import { VERSION } from '@doseg/file-io';
import {
  type Language,
  MEASUREMENT_WORDS,
  decimalText,
  frequencyText,
  inLanguage,
  powerText,
  quantityText,
} from '@doseg/language';
import type { Caption } from '../map/caption';
import { CAPTION_WORDS } from '../map/caption-words';
import type { MeasurementResult } from './measurement-result';

const WORDS = {
  title: { en: 'Prediction and measurements', sl: 'Izračun in meritve' },
  file: { en: 'Measurements', sl: 'Meritve' },
  synthetic: { en: 'Synthetic terrain', sl: 'Umetni relief' },
};

export type MeasurementCaption = Pick<Caption, 'title' | 'subtitle' | 'notices'> & { readonly origin: string };

/** The words that the map and the plot share. */
export function measurementCaption(
  { station, summary, fileName, assumed }: MeasurementResult,
  dataset: DatasetInfo,
  language: Language,
): MeasurementCaption {
  const words = inLanguage({ ...CAPTION_WORDS, ...MEASUREMENT_WORDS, ...WORDS }, language);
  const inDb = (value: number | null): string => (value === null ? '–' : `${decimalText(value, 2, language)} dB`);
  return {
    title: `${words.title}: ${station.name || station.id}, ${frequencyText(station, language)}`,
    subtitle: [
      `${words.cells}: ${quantityText(summary.count, 0, language)}`,
      `${words.mean}: ${inDb(summary.meanErrorDb)}`,
      `${words.deviation}: ${inDb(summary.standardDeviationDb)}`,
      `${words.agreement}: ${decimalText(100 * summary.agreementShare, 1, language)} %`,
    ].join('  ·  '),
    notices: [
      ...(assumed ? [words.madeUp] : []),
      ...(dataset.synthetic ? [words.synthetic] : []),
      ...(station.assumed ? [words.assumed] : []),
    ],
    origin: `Doseg ${VERSION}. ${station.id} (${powerText(station, language)}). ${words.file}: ${basename(fileName)}`,
  };
}
