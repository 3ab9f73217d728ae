export * from './language';
export * from './numbers';
