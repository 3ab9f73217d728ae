export * from './ground';
export * from './ground-wave';
export * from './millington';
export * from './mixed-path';
