import { execFileSync, spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { packagePath } from '@doseg/file-io';

export interface Figure {
  readonly name: string;
  readonly value: number;
  readonly unit: string;
  /** In multiples of S when the unit is 's', else in the unit. */
  readonly targets?: { readonly first: number; readonly tuned: number };
  /** S, where it was measured together with the figure. */
  readonly splatSeconds?: number;
}

export const MEMORY_TARGETS_MB = { first: 1500, tuned: 1000 };

export const shared = (path: string): string => packagePath('..', 'shared', path);

/** The data that every speed target is stated for. */
export const REFERENCE_DATA = [
  ...['--terrain', shared('slovenia/terrain/region-100m.tif')],
  ...['--sea', shared('slovenia/terrain/region-sea-mask.tif')],
  ...['--territory', shared('slovenia/areas/border.geojson')],
];

const REPORT_PEAK = packagePath('tools/bench/report-peak.cjs');

export interface Cost {
  readonly seconds: number;
  readonly peakMb: number;
  readonly splatSeconds?: number;
}

/** The median wall time and the highest peak memory of whole `doseg` processes, each with an empty output folder. */
export function measureCommand(args: (folder: string) => string[], runs = 3, launcher: string[] = []): Cost {
  const costs = Array.from({ length: runs }, () => {
    const folder = mkdtempSync(join(tmpdir(), 'doseg-bench-'));
    const [program, ...rest] = [...launcher, process.execPath, '--require', REPORT_PEAK, packagePath('dist/doseg.js')];
    const start = performance.now();
    const { status, stderr } = spawnSync(program, [...rest, ...args(folder)], { encoding: 'utf8', maxBuffer: 1 << 28 });
    const seconds = (performance.now() - start) / 1000;
    rmSync(folder, { recursive: true });
    if (status !== 0) throw new Error(`doseg ${args(folder).join(' ')} failed:\n${stderr}`);
    return { seconds, peakMb: (Number(/^peak (\d+)$/m.exec(stderr)?.[1]) * 1024) / 1e6 };
  });
  return {
    seconds: costs.map(({ seconds }) => seconds).sort((a, b) => a - b)[runs >> 1],
    peakMb: Math.max(...costs.map(({ peakMb }) => peakMb)),
  };
}

export function measureSplatSeconds(): number {
  return Number(execFileSync(shared('bench/splat-seconds'), { encoding: 'utf8' }));
}

/** A shared machine's speed can change by a third within seconds. So a short command takes turns with SPLAT!, and the median pair counts. */
export function measureBesideSplat(args: (folder: string) => string[], pairs = 5): Cost {
  const costs = Array.from({ length: pairs }, () => ({
    ...measureCommand(args, 1),
    splatSeconds: measureSplatSeconds(),
  }));
  costs.sort((a, b) => a.seconds / a.splatSeconds - b.seconds / b.splatSeconds);
  return { ...costs[pairs >> 1], peakMb: Math.max(...costs.map(({ peakMb }) => peakMb)) };
}

/** The two figures of a command that has a row in the table of targets. */
export function* costFigures(name: string, cost: Cost, targets?: Figure['targets']): Generator<Figure> {
  yield { name, value: cost.seconds, unit: 's', targets, splatSeconds: cost.splatSeconds };
  yield { name: '  peak memory', value: cost.peakMb, unit: 'MB', targets: targets && MEMORY_TARGETS_MB };
}
