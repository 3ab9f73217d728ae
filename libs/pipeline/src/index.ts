export * from './contour-calls';
export * from './evaluation';
export * from './scenario';
export * from './summary';
export * from './calculators';
export * from './evaluate';
export * from './field-raster';
