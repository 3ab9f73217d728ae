export * from './service';
export * from './services';
