export { hashSource } from './files/hash-source';
export { isRasterFile } from './formats/recognise';
export { openOnGrid } from './open-on-grid';
export { openTerrain } from './open-terrain';
export type { RasterSource } from './raster-source';
export { type GeoTiffOptions, encodeGeoTiff } from './tiff/encode';
export { filesIn } from './files/folder';
export { sidecarsOnDisk } from './files/sidecars';
