import { execFileSync, spawnSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { packagePath } from '@doseg/file-io';

export interface Figure {
  readonly name: string;
  readonly value: number;
  readonly unit: string;
  /** In multiples of S when the unit is 's', else in the unit. */
  readonly target?: number;
  /** S, where it was measured together with the figure. */
  readonly splatSeconds?: number;
}

export const MEMORY_TARGET_MB = 1000;

export const shared = (path: string): string => packagePath('..', 'shared', path);

export const GROUND_DATA = [
  ...['--terrain', shared('slovenia/terrain/region-100m.tif')],
  ...['--sea', shared('slovenia/terrain/region-sea-mask.tif')],
  ...['--territory', shared('slovenia/areas/border.geojson')],
];

/** The data that every speed target is stated for. */
export const REFERENCE_DATA = [
  ...GROUND_DATA,
  ...['--population', shared('slovenia/areas/population-1km.csv')],
  ...['--municipalities', shared('slovenia/areas/municipalities.geojson')],
];

const REPORT_PEAK = packagePath('tools/bench/report-peak.cjs');

export interface Cost {
  readonly seconds: number;
  readonly peakMb: number;
}

interface Runs {
  readonly runs?: number;
  /** A command that starts Node.js, such as taskset. */
  readonly launcher?: string[];
  /** Another copy of doseg than this checkout's. */
  readonly script?: string;
}

/** The median wall time and the highest peak memory of whole `doseg` processes, each with an empty output folder. */
export function measureCommand(
  args: (folder: string) => string[],
  { runs = 3, launcher = [], script = packagePath('dist/doseg.js') }: Runs = {},
): Cost {
  const costs = Array.from({ length: runs }, () => {
    const folder = mkdtempSync(join(tmpdir(), 'doseg-bench-'));
    const [program, ...rest] = [...launcher, process.execPath, '--require', REPORT_PEAK, script];
    const start = performance.now();
    const { status, stderr } = spawnSync(program, [...rest, ...args(folder)], { encoding: 'utf8', maxBuffer: 1 << 28 });
    const seconds = (performance.now() - start) / 1000;
    rmSync(folder, { recursive: true });
    if (status !== 0) throw new Error(`doseg ${args(folder).join(' ')} failed:\n${stderr}`);
    return { seconds, peakMb: (Number(/^peak (\d+)$/m.exec(stderr)?.[1]) * 1024) / 1e6 };
  });
  return {
    seconds: median(costs.map(({ seconds }) => seconds)),
    peakMb: Math.max(...costs.map(({ peakMb }) => peakMb)),
  };
}

/** A shared machine's speed drifts, so S is good only for this long. */
const SPLAT_VALID_MS = 30_000;
let splat = { seconds: NaN, untilMs: 0 };

export function measureSplatSeconds(): number {
  if (Date.now() > splat.untilMs) {
    const seconds = Number(execFileSync(shared('bench/splat-seconds'), { encoding: 'utf8' }));
    splat = { seconds, untilMs: Date.now() + SPLAT_VALID_MS };
  }
  return splat.seconds;
}

export async function secondsOf(work: () => Promise<unknown>): Promise<number> {
  const startMs = performance.now();
  await work();
  return (performance.now() - startMs) / 1000;
}

/** Linux only, as SPLAT! is. */
export function peakMbOf(pid: number): number {
  return (Number(/^VmHWM:\s*(\d+)/m.exec(readFileSync(`/proc/${pid}/status`, 'utf8'))?.[1]) * 1024) / 1e6;
}

/** A job's time, and its peak memory. */
export function* costFigures(name: string, cost: Cost): Generator<Figure> {
  yield { name, value: cost.seconds, unit: 's' };
  yield { name: '  peak memory', value: cost.peakMb, unit: 'MB', target: MEMORY_TARGET_MB };
}

export function median(values: readonly number[]): number {
  return values.toSorted((a, b) => a - b)[values.length >> 1];
}
