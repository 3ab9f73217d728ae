import { type Station, valueAtAzimuth } from '@doseg/act';
import { RADIANS_PER_DEGREE, toGridPoint } from '@doseg/grid';
import { powerText } from '@doseg/language';
import type { VNode } from 'preact';
import { Facts } from '../parts/figures';
import { STATION_WORDS } from '../parts/station-words';
import { useFormat, useLanguage, useWords } from '../state/language';

const WORDS = {
  title: { en: 'Technical parameters', sl: 'Tehnični podatki' },
  round: { en: 'Non-directional', sl: 'Neusmerjeno sevanje' },
  caption: {
    en: 'Attenuation in dB, by azimuth from true north',
    sl: 'Slabljenje v dB po azimutu od geografskega severa',
  },
  dashed: { en: 'dashed: by night', sl: 'črtkano: ponoči' },
  compass: { en: ['N', 'E', 'S', 'W'], sl: ['S', 'V', 'J', 'Z'] },
  aboveGround: { en: 'm above the ground', sl: 'm nad tlemi' },
  day: { en: 'day', sl: 'dnevni' },
  night: { en: 'night', sl: 'nočni' },
};

const RADIUS = 100;
/** The centre of the plot. Deeper nulls are drawn there. */
const DEEPEST_DB = 30;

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
          [labels.assumed, station.assumed],
        ]}
      />
      <h2>{labels.attenuationDb}</h2>
      <PolarPlot station={station} />
    </>
  );
}

function pointAt(azimuthDeg: number, radius: number): { x: number; y: number } {
  const angle = azimuthDeg * RADIANS_PER_DEGREE;
  return { x: radius * Math.sin(angle), y: -radius * Math.cos(angle) };
}

function radiusOf(attenuationDb: number): number {
  return RADIUS * Math.max(0, 1 - attenuationDb / DEEPEST_DB);
}

function outlineOf(pattern: readonly number[]): string {
  return Array.from({ length: 720 }, (_, half) => pointAt(half / 2, radiusOf(valueAtAzimuth(pattern, half / 2))))
    .map(({ x, y }) => `${x.toFixed(1)},${y.toFixed(1)}`)
    .join(' ');
}

function PolarPlot({ station }: { station: Station }): VNode {
  const [words, labels] = [useWords(WORDS), useWords(STATION_WORDS)];
  const night = station.band === 'mf' && station.night?.emrpKw ? station.night.attenuationDb : undefined;
  const isRound = !night && station.attenuationDb.every((db) => db === 0);
  return (
    <figure>
      <svg class="plot polar" viewBox="-122 -122 244 244" role="img" aria-label={labels.attenuationDb}>
        {Array.from({ length: 12 }, (_, i) => pointAt(30 * i, RADIUS)).map(({ x, y }) => (
          <line class="rule" x2={x} y2={y} />
        ))}
        {[0, 10, 20].map((db) => (
          <circle class="rule" r={radiusOf(db)} />
        ))}
        <polygon class="pattern" points={outlineOf(station.attenuationDb)} />
        {night && <polygon class="ray dashed" points={outlineOf(night)} />}
        {[0, 10, 20].map((db) => (
          <text x={3} y={11 - radiusOf(db)}>
            {db}
          </text>
        ))}
        {words.compass.map((letter, i) => (
          <text class="centred" dy={4} {...pointAt(90 * i, RADIUS + 12)}>
            {letter}
          </text>
        ))}
      </svg>
      <figcaption>{isRound ? words.round : words.caption + (night ? `; ${words.dashed}` : '')}</figcaption>
    </figure>
  );
}
