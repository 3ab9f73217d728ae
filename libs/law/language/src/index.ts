export * from './language';
export * from './measurements';
export * from './numbers';
export * from './programme-words';
export * from './reception';
export * from './warnings';
