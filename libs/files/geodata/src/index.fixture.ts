export * from './rasters/rasters.fixture';
