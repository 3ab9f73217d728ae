export * from './command';
export * from './needs';
export * from './scratch';
export * from './stations';
