export * from './baseline';
export * from './extent';
export * from './frequencies';
export * from './ranking';
export * from './scan';
export * from './what-if';
