export * from './article-3';
export * from './article-4';
export * from './choices';
export * from './figures';
export * from './interferers';
export * from './method';
