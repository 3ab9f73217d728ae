export * from './concurrency';
export * from './worker-pool';
