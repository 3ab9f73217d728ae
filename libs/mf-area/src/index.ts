export type { CellSet } from './fan';
export * from './field-sum';
export * from './regions';
export type * from './wave-levels';
