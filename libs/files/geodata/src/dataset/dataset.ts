import type { DatasetInfo, LayerName, Outlines, Settlement } from '@doseg/api';
import type { Cell, GridPoint, TileValues } from '@doseg/grid';
import type { DataFiles } from './data-files';
import type { Manifest } from './manifest';
import type { Profile } from './profile';

/** A set of files, opened and checked, as layers on the terrain's grid. Tiles are made when they are asked for. */
export interface Dataset extends DatasetInfo {
  /** Where it is read from: the archive, when there is one. */
  readonly files: DataFiles;
  /** What its id is the hash of. */
  readonly manifest: Manifest;
  /** What a user should know of how the files were read. */
  readonly notes: readonly string[];
  /** Why today's rules would refuse it, if it is in service only because it was archived under earlier ones. */
  readonly warning?: string;
  /** The values may be shared: do not change them. */
  tile(layer: LayerName, tile: Cell): Promise<TileValues | Uint16Array>;
  /** Undefined for a tile that may hold both sea and land. Far quicker than the tile itself. */
  readonly isAllSea: (tile: Cell) => Promise<boolean | undefined>;
  /** In mS/m, NaN where the map says nothing. Absent without a map. */
  readonly conductivity?: (tile: Cell) => Float32Array | Promise<Float32Array>;
  profile(from: GridPoint, to: GridPoint): Promise<Profile>;
  outlines(): Promise<Outlines>;
  settlements(): Iterable<Settlement>;
  close(): Promise<void>;
}
