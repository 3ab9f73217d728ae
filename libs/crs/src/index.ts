export * from './converters';
export * from './identify';
export * from './systems';
