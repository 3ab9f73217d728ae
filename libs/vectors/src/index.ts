export * from './extents';
export { type Area, type Feature, type Properties, propertyOf } from './feature';
export * from './footprint';
export { splitLayer } from './layer-choice';
export { MAX_FEATURES, MAX_VECTOR_BYTES } from './limits';
export * from './read-features';
export { shapefileParts } from './shapefile';
