export * from './address';
export * from './call';
export * from './client';
export * from './handlers';
export * from './identity';
export * from './server';
export * from './tls';
export * from './tls-files';
