import { existsSync, readFileSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { parse } from 'csv-parse/sync';
import { describe, it } from 'vitest';
import { workspacePath } from './workspace';

/** Something outside the project that a test uses for real. */
export interface Need {
  readonly met: boolean;
  readonly otherwise: string;
}

/** A path in the folder of reference data that lies beside the checkout. */
export function sharedPath(path = ''): string {
  return workspacePath('..', 'shared', path);
}

export function sharedCsv(path: string): Record<string, string>[] {
  return parse(readFileSync(sharedPath(path)), { columns: true });
}

export const SHARED: Need = { met: existsSync(sharedPath('reference')), otherwise: '../shared is absent' };

export function findProgram(name: string, otherFolders: readonly string[] = []): string | undefined {
  const folders = [...(process.env.PATH ?? '').split(delimiter), ...otherFolders];
  return folders.map((folder) => join(folder, name)).find((path) => existsSync(path));
}

export function program(name: string, otherFolders?: readonly string[]): Need {
  return { met: findProgram(name, otherFolders) !== undefined, otherwise: `${name} is not installed` };
}

export const GDAL = program('gdalinfo');

/** A suite that is skipped, saying why, where one of its needs is not met. Its body is then never run. */
export function describeWith(needs: readonly Need[], name: string, suite: () => void): void {
  const reasons = needs.filter(({ met }) => !met).map(({ otherwise }) => otherwise);
  if (reasons.length === 0) describe(name, suite);
  else {
    it(name, ({ skip }) => {
      console.warn(`Skipped "${name}": ${reasons.join('; ')}.`);
      skip(reasons.join('; '));
    });
  }
}
