export * from './case-table';
export * from './p1546-cases';
