export * from './bytes';
export * from './concurrency';
export * from './files';
export * from './hash';
export * from './package';
export * from './worker-pool';
export * from './engine';
