export * from './elevation';
export * from './field';
export * from './sea';
export * from './transmitter';
export * from './transmitter-side';
export * from './fill-sea';
export * from './profile';
export type * from './site-report';
