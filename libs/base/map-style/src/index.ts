export * from './count-classes';
export * from './error-classes';
export * from './hill-shade';
export * from './palette';
export * from './ticks';
export * from './towns';
