export * from './bytes';
export * from './files';
export * from './hash';
export * from './package';
