export * from './dataset';
export * from './dataset-reader';
