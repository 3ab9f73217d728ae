import { type Band, type PlanningFigures, type Station, widestSpacingHz } from '@doseg/act';

export interface FrequencyRange {
  readonly band: Band;
  readonly fromHz: number;
  toHz: number;
}

/** The frequencies at which a station may interfere with one of these. Ranges that meet are joined, so there are few. */
export function rangesAround(
  stations: readonly Pick<Station, 'band' | 'frequencyHz'>[],
  figures: PlanningFigures,
): FrequencyRange[] {
  const ranges: FrequencyRange[] = [];
  for (const { band, frequencyHz } of stations.toSorted((a, b) => a.frequencyHz - b.frequencyHz)) {
    const spacingHz = widestSpacingHz(band, figures);
    const last = ranges.at(-1);
    if (last?.band === band && frequencyHz - spacingHz <= last.toHz) last.toHz = frequencyHz + spacingHz;
    else ranges.push({ band, fromHz: frequencyHz - spacingHz, toHz: frequencyHz + spacingHz });
  }
  return ranges;
}
