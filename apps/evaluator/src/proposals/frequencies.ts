import { type Band, type Station, frequencyLabel, validStation } from '@doseg/act';
import { invalidInput } from '@doseg/fault';

export const MAX_FREQUENCIES = 500;

export interface FrequencyRange {
  readonly fromHz: number;
  readonly toHz: number;
  readonly stepHz: number;
}

/** The channels of GE84 and GE75. */
const CHANNELS: Record<Band, FrequencyRange> = {
  fm: { fromHz: 87_600_000, toHz: 107_900_000, stepHz: 100_000 },
  mf: { fromHz: 531_000, toHz: 1_602_000, stepHz: 9000 },
};

/** The station on each frequency of a range, rising. What the range leaves out is that of the band's channels. */
export function onEachFrequency(station: Station, range: Partial<FrequencyRange>): Station[] {
  const { band } = station;
  const { fromHz = CHANNELS[band].fromHz, toHz = CHANNELS[band].toHz, stepHz = CHANNELS[band].stepHz } = range;
  validStation({ ...station, frequencyHz: fromHz }, 'The start of the scan');
  validStation({ ...station, frequencyHz: toHz }, 'The end of the scan');
  const [from, to] = [fromHz, toHz].map((frequencyHz) => frequencyLabel({ band, frequencyHz }));
  if (toHz < fromHz) throw invalidInput(`The scan ends at ${to}, below its start at ${from}.`);
  if (stepHz <= 0) throw invalidInput('The step of the scan must be above 0.');
  const count = Math.floor((toHz - fromHz) / stepHz) + 1;
  if (count > MAX_FREQUENCIES) {
    throw invalidInput(`The scan has ${count} frequencies, and may have ${MAX_FREQUENCIES}. Take a wider step.`);
  }
  return Array.from({ length: count }, (_, i) => ({ ...station, frequencyHz: fromHz + i * stepHz }));
}
