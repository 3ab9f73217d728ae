export * from './mf-engine';
export * from './region';
