import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { releasesIn } from '../../tools/release/fixtures/releases';

export const ROOT = fileURLToPath(new URL('../..', import.meta.url));
export const FIXTURES = join(ROOT, 'tests/released');
export const RELEASES = releasesIn(FIXTURES);

export const fixture = (release, name) => join(FIXTURES, release, name);
export const recorded = (release, name) => JSON.parse(readFileSync(fixture(release, name), 'utf8'));

/** The names of the lists in that file of any release. */
export const recordedNames = (name) => new Set(RELEASES.flatMap((release) => Object.keys(recorded(release, name))));

/** Each line of the releases' lists in a file that the present lists lack. Additions pass. */
export function lostFrom(name, present) {
  return RELEASES.flatMap((release) =>
    Object.entries(recorded(release, name)).flatMap(([list, lines]) => {
      if (!present[list]) return [`${release} had ${list}`];
      const ofFields = name.includes('fields') && !/^(files in|NATS) /.test(list);
      // A field that was null or empty may now hold anything.
      const has = (line) => present[list].some((now) => now === line || (ofFields && isInside(now, line)));
      return lines.filter((line) => !has(line)).map((line) => `${release} had in ${list}: ${line}`);
    }),
  );
}

const isInside = (field, path) => [':', '.', '['].some((mark) => field.startsWith(path + mark));
