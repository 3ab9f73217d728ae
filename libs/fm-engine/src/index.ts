export * from './fm-engine';
export * from './ground-store';
