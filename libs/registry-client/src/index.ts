export * from './artifacts';
export * from './await-current';
export * from './clients';
export * from './codecs';
export * from './finish-job';
export * from './import-stations';
export * from './read-evaluation';
export * from './recorded-result';
