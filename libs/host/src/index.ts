export { RPCS } from './descriptors';
export * from './forward';
export * from './host';
export * from './json-logger';
export type * from './launcher';
export * from './start-tracing';
