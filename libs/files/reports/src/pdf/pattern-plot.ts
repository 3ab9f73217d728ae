import { valueAtAzimuth } from '@doseg/act';
import { RADIANS_PER_DEGREE } from '@doseg/grid';
import type { PatternPlot } from './blocks';
import { COLOURS, type Pdf, TYPES, inType } from './page';

export const PLOT_SIZE = { width: 180, height: 196 } as const;

const RADIUS = 62;
const RING_DB = 10;
/** Deeper nulls are drawn at the centre. */
const DEEPEST_DB = 50;

/** A polar plot, linear in dB, with no attenuation on its rim. */
export function drawPattern(pdf: Pdf, plot: PatternPlot, left: number, top: number): void {
  const [centreX, centreY] = [left + PLOT_SIZE.width / 2, top + 31 + RADIUS];
  const greatestDb = Math.max(20, ...plot.attenuationDb, ...(plot.dashedDb ?? []));
  const rangeDb = Math.min(DEEPEST_DB, (Math.ceil(greatestDb / RING_DB) + 1) * RING_DB);
  const radiusOf = (lossDb: number): number => RADIUS * Math.max(0, 1 - lossDb / rangeDb);
  const point = (azimuthDeg: number, radius: number): [number, number] => [
    centreX + radius * Math.sin(azimuthDeg * RADIANS_PER_DEGREE),
    centreY - radius * Math.cos(azimuthDeg * RADIANS_PER_DEGREE),
  ];
  const outline = (lossesDb: readonly number[]): Pdf =>
    pdf.polygon(...Array.from({ length: 720 }, (_, i) => point(i / 2, radiusOf(valueAtAzimuth(lossesDb, i / 2)))));
  const label = (text: string, [x, y]: [number, number]): void => {
    inType(pdf, TYPES.small).text(text, x - 12, y - 4, { width: 24, align: 'center' });
  };

  outline(plot.attenuationDb).fill('#dbe8f5');
  for (let azimuthDeg = 0; azimuthDeg < 360; azimuthDeg += 30) {
    pdf.moveTo(centreX, centreY).lineTo(...point(azimuthDeg, RADIUS));
    pdf.lineWidth(0.4).stroke(COLOURS.rule);
    label(`${azimuthDeg}°`, point(azimuthDeg, RADIUS + 10));
  }
  for (let lossDb = 0; lossDb < rangeDb; lossDb += RING_DB) {
    pdf.circle(centreX, centreY, radiusOf(lossDb)).stroke(COLOURS.rule);
  }
  outline(plot.attenuationDb).lineWidth(1.2).stroke(COLOURS.accent);
  if (plot.dashedDb) outline(plot.dashedDb).dash(3, { space: 2 }).stroke(COLOURS.ink).undash();
  for (let lossDb = 0; lossDb < rangeDb; lossDb += RING_DB) label(String(lossDb), point(15, radiusOf(lossDb) - 6));

  const centred = { width: PLOT_SIZE.width, align: 'center' } as const;
  inType(pdf, TYPES.subheading).text(plot.title, left, top + 2, centred);
  inType(pdf, TYPES.small).text(plot.caption, left, centreY + RADIUS + 19, centred);
}
