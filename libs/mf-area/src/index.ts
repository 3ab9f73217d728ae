export type { CellSet } from './fan';
export * from './field-sum';
