export * from './limits';
export * from './mf-power';
export * from './pattern';
export * from './station';
export * from './validate';
