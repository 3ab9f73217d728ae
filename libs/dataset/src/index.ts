export * from './data-files';
export type * from './dataset';
export * from './datasets';
export { openDataset } from './open-dataset';
