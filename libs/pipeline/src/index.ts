export * from './contour-calls';
export * from './evaluation';
export * from './scenario';
export * from './summary';
