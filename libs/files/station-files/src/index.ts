export * from './formats/csv-writer';
export * from './formats/station-json';
export * from './formats/t01-writer';
export * from './join-registers';
export * from './own-columns';
export * from './read-register';
export * from './read-test-points';
export * from './register';
