export * from './guard';
export * from './rule';
export * from './rule-table';
export * from './tokens';
