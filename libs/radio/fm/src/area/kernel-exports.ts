/** What assembly/index.ts exports. Its own comments say more. A window is its column, row, columns and rows. */
export interface KernelExports {
  // Addresses.
  readonly SIGNAL: { readonly value: number };
  readonly OFFSETS: { readonly value: number };
  readonly LEVELS_DBUVM: { readonly value: number };
  readonly BEST_DBUVM: { readonly value: number };
  readonly SOURCES: { readonly value: number };

  reserve(bytes: number): number;
  addNominalDistance(distanceKm: number): void;
  addNominalHeight(heightM: number): void;
  lowestGroundM(column: number, row: number, columns: number, rows: number): number;
  isComplete(column: number, row: number, columns: number, rows: number): number;
  makePeaks(column: number, row: number, columns: number, rows: number): void;

  askWholeBlock(): void;
  beginBlock(column: number, row: number, count: number, floorDbuvm: number): number;
  endBlock(): number;

  // About the selected site or signal.
  lacksTerrainTowards(column: number, row: number, columns: number, rows: number): number;
  tuneClearance(): void;
  boundBeyondDbuvm(steps: number): number;
  blockBoundDbuvm(column: number, row: number, floorDbuvm: number): number;
  blockSeesSea(): number;
  offerSignal(source: number, blockDbuvm: number, maySeeSea: number, slackDb: number): void;
}
