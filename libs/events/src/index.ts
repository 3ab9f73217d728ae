export * from './bus';
export * from './decode';
export type { NatsOptions } from './nats-options';
export * from './open-bus';
export { type ParkedMessage, parkedMessages } from './parking';
export * from './pause';
export * from './topics';
