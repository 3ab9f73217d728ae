export * from './assemble';
export * from './case';
export * from './placement';
export * from './reached';
export * from './territory';
export * from './warnings';
