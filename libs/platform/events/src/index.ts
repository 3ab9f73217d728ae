export * from './bus';
export * from './decode';
export * from './nats-options';
export * from './open-bus';
export * from './parking';
export * from './pause';
export * from './topics';
