export * from './coastline';
export { COASTLINE_VERSION } from './shore-edges';
