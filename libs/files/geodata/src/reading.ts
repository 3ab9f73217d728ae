/** How one of the user's files is to be read, and who hears what came of it. */
export interface Reading {
  /** The coordinate system to read it in, whatever it states. */
  readonly overrideEpsg?: number;
  /** By the rules of version 1 of a dataset's manifest, as an archived dataset may need. */
  readonly asVersion1?: boolean;
  /** For a vector file: an upload's files by name, which are read in place of any on the disk. */
  readonly inMemory?: ReadonlyMap<string, Buffer>;
  /** Hears what a user should know of how it was read. */
  readonly onNote?: (note: string) => void;
  /** Called where the rules of version 1 would not give the same layer. */
  readonly onNewRule?: () => void;
}
