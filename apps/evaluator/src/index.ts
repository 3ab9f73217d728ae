export * from './method-options';
export * from './service';
