export * from './explain-place';
export * from './field-client';
export * from './judge-area';
export * from './warnings';
export * from './findings-cache';
