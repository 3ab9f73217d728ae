export { drawMap } from './draw-map';
export { fontPath } from './fonts';
export { MAP_SIZE_PX } from './layout';
export { type MapOptions, type MapSheet, planMap } from './sheet';
