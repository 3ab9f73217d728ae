export * from './dataset';
export * from './dataset-reader';
export * from './place-tile';
