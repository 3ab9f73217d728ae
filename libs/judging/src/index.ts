export * from './assemble';
export * from './case';
export * from './placement';
export * from './territory';
export * from './warnings';
