export * from './enum-codec';
export * from './judgement';
export * from './method';
export * from './packed';
export * from './station';
export * from './tile';
