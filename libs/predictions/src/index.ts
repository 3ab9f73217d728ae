export * from './case-table';
export * from './p1546-cases';
export * from './p368-cases';
