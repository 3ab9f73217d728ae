export * from './count-classes';
export * from './hill-shade';
export * from './palette';
export * from './towns';
