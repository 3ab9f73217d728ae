export * from './basis-announcer';
export * from './job-worker';
export * from './verify';
export type { Services } from './job-outcome';
