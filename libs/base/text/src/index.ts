export * from './code-pages';
export * from './csv';
export * from './csv-writer';
export * from './decode';
export * from './numbers';
export * from './suggestion';
export * from './table';
export * from './words';
