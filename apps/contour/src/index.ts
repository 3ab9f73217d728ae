export * from './contour-service';
export * from './service';
