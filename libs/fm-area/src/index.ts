export * from './signal';
export { sectorOf } from './bearing';
export * from './block';
export type { BlockCells, BlockLevels } from './block-state';
export * from './needs';
export * from './reach';
export * from './shared-ground';
export * from './site';
export * from './site-cache';
