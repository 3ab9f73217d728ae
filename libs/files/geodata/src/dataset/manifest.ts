import { basename, extname, resolve } from 'node:path';
import { SOURCE_ROLES, type SourceRole } from '@doseg/api';
import { invalidInput, numberIn, rangeFault } from '@doseg/fault';
import { hashOf, sha256 } from '@doseg/file-io';
import * as v from 'valibot';
import { COASTLINE_VERSION } from '../coastline/shore-edges';
import { hashSource } from '../rasters/files/hash-source';
import { splitLayer } from '../vectors/layer-choice';
import { shapefileParts } from '../vectors/shapefile';
import { CENSUS_SQUARE_RANGE, DEFAULT_CENSUS_SQUARE_M, type DataFiles } from './data-files';
import { allOrEveryFault } from './every-fault';

/** It covers the archive's layout and the rules by which files become layers. A change to either needs a new one. */
export const MANIFEST_VERSION = 1;

export const MANIFEST_SCHEMA = v.object({
  version: v.literal(MANIFEST_VERSION),
  coastline: v.string(),
  censusSquareM: numberIn(CENSUS_SQUARE_RANGE),
  sources: v.array(
    v.object({
      role: v.picklist(SOURCE_ROLES),
      name: v.pipe(
        v.string(),
        v.check((name) => name === basename(name) && name !== '..', 'is not the name of a file'),
      ),
      layer: v.optional(v.string()),
      sha256: v.string(),
    }),
  ),
});

/** All that a dataset's layers depend on. */
export type Manifest = v.InferOutput<typeof MANIFEST_SCHEMA>;

export interface SourcePath {
  readonly role: SourceRole;
  readonly path: string;
  readonly layer?: string;
}

/** In the order of a manifest's sources. */
export function sourcePaths(files: DataFiles): SourcePath[] {
  return SOURCE_ROLES.flatMap((role) =>
    [files[role] ?? []].flat().map((reference) => {
      if (reference === '') throw invalidInput(`The name of the ${role} file is empty.`);
      return { role, ...splitLayer(reference) };
    }),
  );
}

export async function manifestOf(files: DataFiles): Promise<Manifest> {
  const { censusSquareM = DEFAULT_CENSUS_SQUARE_M } = files;
  const squareFault = rangeFault(censusSquareM, CENSUS_SQUARE_RANGE);
  if (squareFault !== undefined) throw invalidInput(`The census square: ${squareFault}.`);
  if (files.terrain.length === 0) throw invalidInput('A dataset needs terrain. Give it with --terrain FILE.');
  const sources = sourcePaths(files).map(async ({ role, path, layer }) => ({
    role,
    name: basename(resolve(path)),
    layer,
    sha256: await hashWithParts(path),
  }));
  return {
    version: MANIFEST_VERSION,
    coastline: COASTLINE_VERSION,
    censusSquareM,
    sources: await allOrEveryFault(sources),
  };
}

/** The files' names are left out: the same contents are the same dataset anywhere. */
export function idOf({ sources, ...rules }: Manifest): string {
  return hashOf({ ...rules, sources: sources.map(({ name, ...source }) => source) });
}

/** A Shapefile is hashed as a list of its files' hashes and extensions, as a raster with sidecar files is. */
async function hashWithParts(path: string): Promise<string> {
  const whole = await hashSource(path);
  const parts = await shapefileParts(path);
  if (parts.length === 0) return whole;
  const lines = parts.map(async (part) => `${await hashSource(part)}  ${extname(part).toLowerCase()}\n`);
  return sha256(`${whole}  .shp\n`, ...(await Promise.all(lines)));
}
