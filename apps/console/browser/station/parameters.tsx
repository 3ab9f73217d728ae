import type { Station } from '@doseg/act';
import { toGridPoint } from '@doseg/grid';
import { powerText } from '@doseg/language';
import type { VNode } from 'preact';
import { Facts } from '../parts/figures';
import { PolarPlot } from '../parts/polar-plot';
import { STATION_WORDS } from '../parts/station-words';
import { useFormat, useLanguage, useWords } from '../state/language';

const WORDS = {
  /** What the demonstration's register says is made up. */
  everything: { en: 'everything', sl: 'vsi' },
  title: { en: 'Technical parameters', sl: 'Tehnični podatki' },
  dashed: { en: 'dashed: by night', sl: 'črtkano: ponoči' },
  aboveGround: { en: 'm above the ground', sl: 'm nad tlemi' },
  day: { en: 'day', sl: 'dnevni' },
  night: { en: 'night', sl: 'nočni' },
};

export function Parameters({ station }: { station: Station }): VNode {
  const [words, labels, format, language] = [useWords(WORDS), useWords(STATION_WORDS), useFormat(), useLanguage()];
  const { eastingM, northingM } = toGridPoint(station);
  const inUnit = (value: number | undefined, unit: string): string | false =>
    value !== undefined && `${format.short(value)} ${unit}`;
  const ofBand: [string, string | undefined | false][] =
    station.band === 'fm'
      ? [
          [labels.antennaHeightM, inUnit(station.antennaHeightM, words.aboveGround)],
          [labels.siteAltitudeM, inUnit(station.siteAltitudeM, 'm')],
          [labels.reception, station.reception],
          [labels.referenceDbuvm, inUnit(station.referenceDbuvm, 'dB(µV/m)')],
        ]
      : [
          [labels.mastHeightM, inUnit(station.mastHeightM, 'm')],
          [labels.period, words[station.period ?? 'day']],
          [labels['night.emrpKw'], inUnit(station.night?.emrpKw, 'kW')],
          [labels.syncGroup, station.syncGroup],
          [labels.modulationCase, station.modulationCase],
        ];
  const night = station.band === 'mf' && station.night?.emrpKw ? station.night : undefined;
  return (
    <>
      <h2>{words.title}</h2>
      <Facts
        rows={[
          [labels.erpKw, powerText(station, language)],
          ...ofBand,
          ['WGS 84', `${format.fixed(station.latitude, 5)}°; ${format.fixed(station.longitude, 5)}°`],
          ['D96/TM', `e ${eastingM.toFixed(0)} m; n ${northingM.toFixed(0)} m`],
          [labels.country, station.country],
          [labels.minFieldDbuvm, inUnit(station.minFieldDbuvm, 'dB(µV/m)')],
          [labels.assumed, station.assumed === WORDS.everything.en ? words.everything : station.assumed],
        ]}
      />
      <h2>{labels.attenuationDb}</h2>
      <PolarPlot
        label={labels.attenuationDb}
        attenuationDb={station.attenuationDb}
        dashed={night && { attenuationDb: night.attenuationDb, caption: words.dashed }}
      />
    </>
  );
}
