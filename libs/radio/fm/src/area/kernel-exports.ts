/** What assembly/index.ts exports. Each function is described where it is defined. A boolean is 0 or 1. */
export interface KernelExports {
  // Addresses.
  readonly SIGNAL: { readonly value: number };
  readonly OFFSETS: { readonly value: number };
  readonly LEVELS_DBUVM: { readonly value: number };
  readonly EXACT_LEVELS_DBUVM: { readonly value: number };
  readonly SOURCES: { readonly value: number };

  reserve(bytes: number): number;
  addNominalDistance(distanceKm: number): void;
  addNominalHeight(heightM: number): void;
  lowestGroundM(column: number, row: number, columns: number, rows: number): number;
  isComplete(column: number, row: number, columns: number, rows: number): number;
  computePeaks(column: number, row: number, columns: number, rows: number): void;

  requestWholeBlock(): void;
  beginBlock(column: number, row: number, count: number, thresholdDbuvm: number): number;
  lowestCellM(): number;
  endBlock(requested: number): number;

  // About the selected site or signal.
  lacksTerrainTowards(column: number, row: number, columns: number, rows: number): number;
  setClearanceFrequency(): void;
  boundBeyondDbuvm(steps: number): number;
  blockBoundDbuvm(column: number, row: number, thresholdDbuvm: number): number;
  blockMayCrossSea(): number;
  applySignal(source: number, boundDbuvm: number, mayCrossSea: number, toleranceDb: number): void;
}
