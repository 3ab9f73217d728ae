export * from './command';
export * from './nats-server';
export * from './needs';
export * from './postgres-server';
export * from './scratch';
export * from './server-process';
export * from './stations';
