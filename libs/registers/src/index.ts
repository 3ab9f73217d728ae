export * from './formats/station-json';
export * from './limits';
export * from './merge-registers';
export * from './read-register';
export * from './register';
