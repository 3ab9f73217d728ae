// What shows only in a drive test as a whole, though each of its rows is possible.
import type { Samples, Station } from '@doseg/act';
import { quoted } from '@doseg/text';
import type { Findings } from '../findings';
import { frequenciesInCaptionsHz } from './captions';
import { isSameFrequency } from './sample-values';

/** An antenna is on a car or on a mast of a few positions. An altitude differs from row to row. */
const LIKELY_ANTENNA = { mostHeights: 12, highestM: 40 };
/** Beyond this ratio to the station's, a frequency is of something else, such as a bandwidth. */
const SAME_BAND = { fm: 1.25, mf: 3.1 };

/** A broadcast's field is hardly ever under 0 dB(µV/m), and a receiver's level in dBm nearly always is. */
export function checkLevelsWithoutUnit({ fieldsDbuvm }: Samples, heading: string, findings: Findings): void {
  const levels = fieldsDbuvm.filter((level) => !Number.isNaN(level));
  if (2 * levels.filter((level) => level < 0).length <= levels.length) return;
  findings.fault('it has no unit, and most of its values are negative, as in dBm. Put the unit in the heading.', {
    column: heading,
  });
}

/** Under "Height" or "Višina" a GPS receiver writes its altitude, which near the sea passes for an antenna's height. */
export function checkPlainHeights({ heightsM }: Samples, heading: string, findings: Findings): void {
  const heights = [...new Set(heightsM)].filter((heightM) => !Number.isNaN(heightM));
  if (heights.length <= LIKELY_ANTENNA.mostHeights && heights.every((each) => each <= LIKELY_ANTENNA.highestM)) {
    findings.note(`${quoted(heading)} is read as the antenna's height above the ground.`);
    return;
  }
  const [take, ignore] = ['height_m', 'ignore'].map((column) => quoted(`${column}=${heading}`));
  findings.fault(
    `it may be the altitude or the antenna's height above the ground. Say which with --column ${ignore} or --column ${take}.`,
    { column: heading },
  );
}

export function checkNamedFrequencies(
  captions: readonly string[],
  { id, band, frequencyHz }: Pick<Station, 'id' | 'band' | 'frequencyHz'>,
  findings: Findings,
): void {
  const named = frequenciesInCaptionsHz(captions).filter(
    (each) => Math.max(each / frequencyHz, frequencyHz / each) <= SAME_BAND[band],
  );
  if (named.length === 0 || named.some((each) => isSameFrequency(each, frequencyHz))) return;
  findings.note(
    `a title or heading names ${Math.round(named[0] / 1000)} kHz, but ${id} is on ${frequencyHz / 1000} kHz. Check that this station was measured.`,
  );
}
