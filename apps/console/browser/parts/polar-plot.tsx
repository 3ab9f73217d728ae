import { valueAtAzimuth } from '@doseg/act';
import { RADIANS_PER_DEGREE } from '@doseg/grid';
import type { ComponentChildren, VNode } from 'preact';
import { useWords } from '../state/language';

const WORDS = {
  round: { en: 'Non-directional', sl: 'Neusmerjeno sevanje' },
  caption: {
    en: 'Attenuation in dB, by azimuth from true north',
    sl: 'Slabljenje v dB po azimutu od geografskega severa',
  },
  compass: { en: ['N', 'E', 'S', 'W'], sl: ['S', 'V', 'J', 'Z'] },
};

export const PLOT_RADIUS = 100;
const RINGS = 3;

export interface PolarPlotProps {
  readonly label: string;
  readonly attenuationDb: readonly number[];
  /** A second pattern, and what the caption says of it. */
  readonly dashed?: { readonly attenuationDb: readonly number[]; readonly caption: string };
  /** The centre of the plot. Deeper nulls are drawn there. */
  readonly deepestDb?: number;
  /** Drawn over it. */
  readonly children?: ComponentChildren;
}

export function pointAt(azimuthDeg: number, radius: number): { x: number; y: number } {
  const angle = azimuthDeg * RADIANS_PER_DEGREE;
  return { x: radius * Math.sin(angle), y: -radius * Math.cos(angle) };
}

export function PolarPlot({ label, attenuationDb, dashed, deepestDb = 30, children }: PolarPlotProps): VNode {
  const words = useWords(WORDS);
  const radiusOf = (db: number): number => PLOT_RADIUS * Math.max(0, 1 - db / deepestDb);
  const outlineOf = (pattern: readonly number[]): string =>
    Array.from({ length: 720 }, (_, half) => pointAt(half / 2, radiusOf(valueAtAzimuth(pattern, half / 2))))
      .map(({ x, y }) => `${x.toFixed(1)},${y.toFixed(1)}`)
      .join(' ');
  const ringsDb = Array.from({ length: RINGS }, (_, i) => (i * deepestDb) / RINGS);
  const isRound = !dashed && attenuationDb.every((db) => db === 0);
  return (
    <figure>
      <svg class="plot polar" viewBox="-122 -122 244 244" role="img" aria-label={label}>
        {Array.from({ length: 12 }, (_, i) => pointAt(30 * i, PLOT_RADIUS)).map(({ x, y }) => (
          <line class="rule" x2={x} y2={y} />
        ))}
        {ringsDb.map((db) => (
          <circle class="rule" r={radiusOf(db)} />
        ))}
        <polygon class="pattern" points={outlineOf(attenuationDb)} />
        {dashed && <polygon class="ray dashed" points={outlineOf(dashed.attenuationDb)} />}
        {children}
        {ringsDb.map((db) => (
          <text x={3} y={11 - radiusOf(db)}>
            {db}
          </text>
        ))}
        {words.compass.map((letter, i) => (
          <text class="centred" dy={4} {...pointAt(90 * i, PLOT_RADIUS + 14)}>
            {letter}
          </text>
        ))}
      </svg>
      <figcaption>{isRound ? words.round : words.caption + (dashed ? `; ${dashed.caption}` : '')}</figcaption>
    </figure>
  );
}
