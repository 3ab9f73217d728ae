export * from './language';
export * from './numbers';
export * from './warnings';
