import { splitAzimuth } from './headings';

/** Columns whose headings differ only in an azimuth, in clockwise order. */
export interface AzimuthRun {
  /** The rest of the headings. */
  readonly stem: string;
  readonly columns: readonly { readonly azimuthDeg: number; readonly index: number }[];
}

/** Fewer numbered headings than this are not taken for azimuths. */
const SHORTEST_RUN = 4;

/** Where the azimuths of one stem start again, so does the run. */
export function azimuthRuns(headings: readonly string[]): AzimuthRun[] {
  const byStem = new Map<string, { azimuthDeg: number; index: number }[][]>();
  headings.forEach((heading, index) => {
    const split = splitAzimuth(heading);
    if (!split || split.azimuthDeg > 360) return;
    const { stem, azimuthDeg } = split;
    const runs = byStem.get(stem) ?? [[]];
    byStem.set(stem, runs);
    if (runs[runs.length - 1].some((column) => column.azimuthDeg === azimuthDeg)) runs.push([]);
    runs[runs.length - 1].push({ azimuthDeg, index });
  });
  return [...byStem].flatMap(([stem, runs]) => {
    const restart = runs.every((run) => run.length >= SHORTEST_RUN && run[0].azimuthDeg === runs[0][0].azimuthDeg);
    return (restart ? runs : [runs.flat()])
      .filter((run) => run.length >= SHORTEST_RUN)
      .map((run) => ({ stem, columns: run.sort((a, b) => a.azimuthDeg - b.azimuthDeg) }));
  });
}

/** The run's columns without the one for 360°, if they go round from 0° in equal steps. */
export function seriesOf({ columns }: AzimuthRun): { series: number[]; even: boolean } {
  const series = columns.filter(({ azimuthDeg }) => azimuthDeg !== 360).map(({ index }) => index);
  return { series, even: series.every((_, i) => Math.abs(columns[i].azimuthDeg - (360 * i) / series.length) < 0.06) };
}

export function unevenRun({ columns }: AzimuthRun): string {
  const azimuths = columns.map(({ azimuthDeg }) => azimuthDeg);
  const steps = azimuths.slice(1).map((azimuth, i) => azimuth - azimuths[i]);
  if (steps.includes(0)) {
    return `two columns have the azimuth ${azimuths[steps.indexOf(0)]}°. Head each set with its name, as in attenuation_h_10 and effective_height_10.`;
  }
  const step = Math.min(...steps);
  const gap = azimuths.findIndex((azimuth, i) => azimuth !== i * step);
  return `the azimuths must go round from 0° in equal steps, but there is no column for ${(gap < 0 ? azimuths.length : gap) * step}°.`;
}
