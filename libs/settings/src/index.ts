export * from './combinations';
export * from './read-settings';
export * from './setting-table';
