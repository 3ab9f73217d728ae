export * from './grid';
export * from './projection';
export * from './raster';
export * from './shapes';
export * from './tiles';
export * from './blocks';
export * from './tile-values';
