export * from './crs-options';
export * from './data-options';
export * from './service';
export * from './services';
