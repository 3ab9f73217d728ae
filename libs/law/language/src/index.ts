export * from './language';
export * from './numbers';
export * from './programme-words';
export * from './warnings';
