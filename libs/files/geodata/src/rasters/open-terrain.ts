import type { Reading } from '../reading';
import { mosaicOf } from './mosaic';
import { openSources } from './open-source';
import type { RasterSource } from './raster-source';

/** Heights in metres from files, zips and folders in order of priority: what `doseg terrain build` would write. */
export async function openTerrain(paths: readonly string[], readings?: readonly Reading[]): Promise<RasterSource> {
  const sources = await openSources(paths, readings);
  const close = (): Promise<void> => {
    for (const source of sources) source.close();
    return Promise.resolve();
  };
  try {
    const mosaic = await mosaicOf(sources);
    const { grid, synthetic, readStored } = mosaic;
    return { grid, synthetic, readStored, read: (window) => mosaic.read(window), close };
  } catch (error) {
    await close();
    throw error;
  }
}
