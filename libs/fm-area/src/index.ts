export * from './block';
export * from './kernel';
export * from './needs';
export * from './reach';
export * from './shared-ground';
export * from './signal';
