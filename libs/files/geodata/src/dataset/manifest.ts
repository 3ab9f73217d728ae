import { basename, extname, resolve } from 'node:path';
import { SOURCE_ROLES, type SourceRole } from '@doseg/api';
import { invalidInput, numberIn, rangeFault } from '@doseg/fault';
import { hashOf, sha256 } from '@doseg/file-io';
import * as v from 'valibot';
import { crsBesideTable } from '../census/table-sidecar';
import { COASTLINE_VERSION } from '../coastline/shore-edges';
import { overridesOf } from '../crs-overrides';
import { hashSource } from '../rasters/files/hash-source';
import { splitLayer } from '../vectors/layer-choice';
import { shapefileParts } from '../vectors/shapefile';
import { CENSUS_SQUARE_RANGE, DEFAULT_CENSUS_SQUARE_M, type DataFiles } from './data-files';
import { allOrEveryFault } from './every-fault';

/**
 * A version covers the archive's layout and the rules by which files become layers. A change to either needs a new one.
 * Version 2 has the choices below, its own rules for a census, and rasters named like any text in a folder or a zip.
 */
export const MANIFEST_VERSIONS = [1, 2] as const;

export const MANIFEST_SCHEMA = v.object({
  version: v.picklist(MANIFEST_VERSIONS),
  coastline: v.string(),
  censusSquareM: numberIn(CENSUS_SQUARE_RANGE),
  populationField: v.optional(v.string()),
  populationWhere: v.optional(v.array(v.string())),
  addRepeatedShapes: v.optional(v.literal(true)),
  nameField: v.optional(v.string()),
  sources: v.array(
    v.object({
      role: v.picklist(SOURCE_ROLES),
      name: v.pipe(
        v.string(),
        v.check((name) => name === basename(name) && name !== '..', 'is not the name of a file'),
      ),
      layer: v.optional(v.string()),
      sha256: v.string(),
      /** The coordinate system that it is read in, whatever it states. */
      epsg: v.optional(v.number()),
    }),
  ),
});

/** All that a dataset's layers depend on. */
export type Manifest = v.InferOutput<typeof MANIFEST_SCHEMA>;

export interface SourceReference {
  readonly role: SourceRole;
  /** As the user gave it: the path, and any layer. */
  readonly reference: string;
  readonly path: string;
  readonly layer?: string;
}

/** In the order of a manifest's sources. */
export function sourceReferences(files: DataFiles): SourceReference[] {
  return SOURCE_ROLES.flatMap((role) =>
    [files[role] ?? []].flat().map((reference) => {
      if (reference === '') throw invalidInput(`The name of the ${role} file is empty.`);
      return { role, reference, ...splitLayer(reference) };
    }),
  );
}

/** It has the latest version. Whether an earlier one would do is known only when the files have been read. */
export async function manifestOf(files: DataFiles): Promise<Manifest> {
  const { censusSquareM = DEFAULT_CENSUS_SQUARE_M } = files;
  const squareFault = rangeFault(censusSquareM, CENSUS_SQUARE_RANGE);
  if (squareFault !== undefined) throw invalidInput(`The census square: ${squareFault}.`);
  if (files.terrain.length === 0) throw invalidInput('A dataset needs terrain. Give it with --terrain FILE.');
  const references = sourceReferences(files);
  const overrides = overridesOf(
    references.map(({ reference }) => reference),
    files.overrideCrs,
  );
  const sources = references.map(async ({ role, path, layer }, index) => ({
    role,
    name: basename(resolve(path)),
    layer,
    sha256: await hashWithParts(path),
    epsg: overrides[index] ?? (role === 'population' ? crsBesideTable(path) : undefined),
  }));
  return {
    version: 2,
    coastline: COASTLINE_VERSION,
    censusSquareM,
    populationField: files.populationField,
    populationWhere: files.populationWhere?.toSorted(),
    addRepeatedShapes: files.addRepeatedShapes || undefined,
    nameField: files.nameField,
    sources: await allOrEveryFault(sources),
  };
}

/** What version 1 records of the same files. */
export function asVersion1({ coastline, censusSquareM, sources }: Manifest): Manifest {
  return { version: 1, coastline, censusSquareM, sources: sources.map(({ epsg, ...source }) => source) };
}

/** The names of the sources whose files do not have the hashes that a manifest records. */
export async function changedSources({ sources }: Manifest, files: DataFiles): Promise<string[]> {
  const hashes = await allOrEveryFault(sourceReferences(files).map(({ path }) => hashWithParts(path)));
  return sources.filter((source, index) => source.sha256 !== hashes[index]).map(({ name }) => name);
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
