export * from './coverage-area';
export * from './enum-codec';
export * from './judgement';
export * from './method';
export * from './packed';
export * from './polygons';
export * from './station';
export * from './tile';
