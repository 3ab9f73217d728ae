export * from './corrections';
export * from './curves';
export * from './field';
export * from './formulas';
export * from './inputs';
export * from './profile';
export * from './upper-bound';
