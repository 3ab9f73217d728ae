import { invalidInput } from '@doseg/fault';
import { openSource } from './open-source';
import type { RasterSource } from './raster-source';

export async function openTerrain(paths: readonly string[]): Promise<RasterSource> {
  const source = openSource(paths[0]);
  const [layer] = source.layers;
  const { transform, columns, rows } = layer;
  if (paths.length > 1 || layer.epsg !== 3794 || transform[1] !== 100 || transform[5] !== -100) {
    source.close();
    throw invalidInput(`${paths.join(', ')}: terrain must be one raster of 100 m cells in D96/TM.`);
  }
  return Promise.resolve({
    grid: { westM: transform[0], northM: transform[3], columns, rows },
    synthetic: layer.synthetic,
    read: (window) => layer.read(window),
    close: () => Promise.resolve(source.close()),
  });
}
