import type { SourceRole } from '@doseg/api';
import type { Reading } from '../reading';
import type { DataFiles } from './data-files';
import { type Manifest, asVersion1, sourceReferences } from './manifest';

/** How each file of a dataset is to be read, by its manifest, and what came of the reading. */
export class Readings {
  readonly #sources: { role: SourceRole; notes: string[]; reading: Reading }[];
  #needsVersion2 = false;

  constructor(
    files: DataFiles,
    private readonly asked: Manifest,
  ) {
    this.#sources = sourceReferences(files).map(({ role, reference }, index) => {
      const { epsg } = asked.sources[index];
      const notes = epsg === undefined ? [] : [`${reference}: its coordinates are read in EPSG:${epsg}.`];
      if (epsg !== undefined) this.#needsVersion2 = true;
      const reading: Reading = {
        overrideEpsg: epsg,
        asVersion1: asked.version === 1,
        onNote: (note) => notes.push(note),
        onNewRule: () => (this.#needsVersion2 = true),
      };
      return { role, notes, reading };
    });
  }

  /** One for each file of the role. */
  of(role: SourceRole): Reading[] {
    return this.#sources.filter((source) => source.role === role).map(({ reading }) => reading);
  }

  /** In the order of the files, though they are read at once. */
  get notes(): string[] {
    return this.#sources.flatMap(({ notes }) => notes);
  }

  /** Files that version 1 reads alike keep the id that it gave them, so an upgrade leaves their results current. */
  get manifest(): Manifest {
    return this.#needsVersion2 ? this.asked : asVersion1(this.asked);
  }
}
