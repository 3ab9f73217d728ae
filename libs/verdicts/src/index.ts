export * from './coverage-area';
export * from './explanation';
export * from './judgement';
export * from './verdict';
export * from './warning';
