import type { Station } from '@doseg/act';
import { powerText } from '@doseg/language';
import { useFormat, useLanguage, useWords } from '../../state/language';

const WORDS = {
  beam: {
    en: (azimuth: string) => `directional, weakest towards ${azimuth}°`,
    sl: (azimuth: string) => `usmerjeno, najšibkeje proti ${azimuth}°`,
  },
};

export type Outline = (station: Station, parts?: { withFrequency?: boolean; withSite?: boolean }) => string;

/** A station's main values in one line, to tell options apart. */
export function useOutline(): Outline {
  const [words, format, language] = [useWords(WORDS), useFormat(), useLanguage()];
  return (station, { withFrequency = true, withSite = false } = {}) => {
    const { attenuationDb, latitude, longitude } = station;
    const heightM = station.band === 'fm' ? station.antennaHeightM : station.mastHeightM;
    const nullDeg = (360 * attenuationDb.indexOf(Math.max(...attenuationDb))) / attenuationDb.length;
    return [
      withFrequency && format.frequency(station),
      powerText(station, language),
      heightM !== undefined && `${format.short(heightM, 1)} m`,
      attenuationDb.some(Boolean) && words.beam(format.short(nullDeg, 0)),
      withSite && `${format.fixed(latitude, 4)}°; ${format.fixed(longitude, 4)}°`,
    ]
      .filter(Boolean)
      .join(' · ');
  };
}
