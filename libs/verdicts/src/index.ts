export * from './coverage-area';
export * from './explanation';
export * from './judgement';
export * from './mf-explanation';
export * from './verdict';
export * from './warning';
