// The kernel: the shortcuts of the FM calculation, in AssemblyScript. docs/maintainers/fm-kernel.md explains it.
export { applySignal, blockBoundDbuvm, blockMayCrossSea } from './block';
export {
  EXACT_LEVELS_DBUVM,
  LEVELS_DBUVM,
  OFFSETS,
  SOURCES,
  beginBlock,
  endBlock,
  lowestCellM,
  requestWholeBlock,
} from './block-state';
export { boundBeyondDbuvm } from './bounds';
export { setClearanceFrequency } from './clearance';
export { addNominalDistance, addNominalHeight } from './curves';
export { isComplete, lowestGroundM } from './ground';
export { computePeaks } from './peaks';
export { SIGNAL } from './signal';
export { lacksTerrainTowards } from './transmitter-height';
export { reserve } from './workspace';
