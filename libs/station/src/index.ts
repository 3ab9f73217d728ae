export * from './limits';
export * from './pattern';
export * from './station';
export * from './validate';
