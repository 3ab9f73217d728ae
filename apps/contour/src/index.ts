export * from './contour-service';
