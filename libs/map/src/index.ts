export { type Backdrop, readBackdrop } from './backdrop';
export { drawMap } from './draw-map';
export { FONT_NAMES, type FontName, fontPath } from './fonts';
export { type Ground, type GroundSource, sampleGround } from './ground';
export { MAP_SIZE_PX } from './layout';
export { type MapOptions, type MapSheet, planMap } from './sheet';
