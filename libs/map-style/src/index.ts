export * from './hill-shade';
export * from './palette';
