export * from './corrections';
export * from './curves';
export * from './field';
export { NOMINAL_DISTANCES_KM, NOMINAL_HEIGHTS_M } from './figure';
export * from './formulas';
export * from './inputs';
export * from './profile';
export type { SurfaceCurves } from './surface-curves';
export * from './upper-bound';
