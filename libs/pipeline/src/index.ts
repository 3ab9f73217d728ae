export * from './evaluation';
export * from './scenario';
export * from './summary';
