export * from './call';
export * from './client';
export * from './handlers';
export * from './server';
