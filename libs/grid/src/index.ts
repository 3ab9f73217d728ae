export * from './grid';
export * from './projection';
export * from './raster';
export * from './shapes';
export * from './tiles';
