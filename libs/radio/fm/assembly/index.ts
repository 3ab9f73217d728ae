// The kernel: the shortcuts of the FM calculation, in AssemblyScript. src/kernel-exports.ts describes what it exports.
export { blockBoundDbuvm, blockSeesSea, offerSignal } from './block';
export { BEST_DBUVM, LEVELS_DBUVM, OFFSETS, SOURCES, askWholeBlock, beginBlock, endBlock } from './block-state';
export { boundBeyondDbuvm } from './bounds';
export { tuneClearance } from './clearance';
export { addNominalDistance, addNominalHeight } from './curves';
export { isComplete, lowestGroundM } from './ground';
export { makePeaks } from './peaks';
export { SIGNAL } from './signal';
export { lacksTerrainTowards } from './transmitter-height';
export { reserve } from './workspace';
