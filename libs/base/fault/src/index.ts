export * from './fault';
export * from './schema';
