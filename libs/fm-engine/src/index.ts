export * from './fm-engine';
