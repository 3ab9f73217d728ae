import { MAX_PATTERN_POINTS } from '@doseg/act';
import { BLOCK_AREA, type Window, cellCount, intersectWindows, wholeWindow } from '@doseg/grid';
import { NOMINAL_DISTANCES_KM, NOMINAL_HEIGHTS_M, type SurfaceCurves, curvesUpperBoundDbuvm } from '@doseg/p1546';
import { Field } from '../../assembly/layout';
import { KERNEL_WASM } from '../generated/kernel-wasm';
import { SEA_CHUNK_CELLS, seaChunkIndex } from '../point/sea';
import type { GridPlace } from '../point/transmitter';
import type { TransmitterSide } from '../point/transmitter-side';
import type { KernelExports } from './kernel-exports';
import { transmitterSideWindow } from './needs';
import { Numbering } from './numbering';
import { type SharedGround, reserveWorkspace } from './shared-ground';
import type { Signal } from './signal';
import { type Module, WebAssembly } from './web-assembly';

let compiled: Module | undefined;

/** One thread's instance of the kernel in assembly/, over one dataset. What it remembers never changes a result. */
export class Kernel {
  readonly call: KernelExports;
  /** The arrays of assembly/block-state.ts. */
  readonly cells: Record<'offsets' | 'sources', Uint16Array> & { levelsDbuvm: Float32Array; bestDbuvm: Float64Array };
  /** The numbers under which it remembers radials. */
  readonly sites = new Numbering();
  readonly antennas = new Numbering();

  readonly #record: Float64Array;
  readonly #figures = new Map<Float64Array, number>();

  #signal!: Signal;
  #side!: TransmitterSide;

  constructor(readonly ground: SharedGround) {
    const { memory } = ground;
    const WORKSPACE = reserveWorkspace(ground);
    const host = { ...placesOf(ground), WORKSPACE, ...this.#plainCalculation() };
    compiled ??= new WebAssembly.Module(KERNEL_WASM);
    const call = new WebAssembly.Instance(compiled, { env: { memory }, host }).exports as KernelExports;
    this.call = call;
    this.#record = new Float64Array(memory.buffer, call.SIGNAL.value >>> 0, Field.Pattern + MAX_PATTERN_POINTS + 1);
    this.cells = {
      offsets: new Uint16Array(memory.buffer, call.OFFSETS.value >>> 0, BLOCK_AREA),
      sources: new Uint16Array(memory.buffer, call.SOURCES.value >>> 0, BLOCK_AREA),
      levelsDbuvm: new Float32Array(memory.buffer, call.LEVELS_DBUVM.value >>> 0, BLOCK_AREA),
      bestDbuvm: new Float64Array(memory.buffer, call.BEST_DBUVM.value >>> 0, BLOCK_AREA),
    };
    for (const distanceKm of NOMINAL_DISTANCES_KM) call.addNominalDistance(distanceKm);
    for (const heightM of NOMINAL_HEIGHTS_M) call.addNominalHeight(heightM);
  }

  /** Makes the calls that follow be about a signal, in cells whose ground is no lower than this. */
  select(signal: Signal, lowestCellM: number): void {
    this.#signal = signal;
    this.#record.set(signal.record);
    this.#record[Field.RoughH1M] = signal.greatestH1M(lowestCellM);
    this.call.tuneClearance();
  }

  /** Whether the transmitter's side of a path to some cell of the window lacks terrain. */
  lacksTerrainTowards({ x, y }: GridPlace, window: Window): boolean {
    if (this.hasAllTerrain(transmitterSideWindow(window, { x, y }))) return false;
    this.#record.set([this.sites.of(x, y), x, y, 1]);
    return this.call.lacksTerrainTowards(window.column, window.row, window.columns, window.rows) === 1;
  }

  hasAllTerrain(window: Window): boolean {
    const isOnGrid = cellCount(intersectWindows(window, wholeWindow(this.ground.grid))) === cellCount(window);
    return isOnGrid && this.call.isComplete(window.column, window.row, window.columns, window.rows) === 1;
  }

  /** Infinity when the window has no terrain. */
  lowestGroundM(window: Window): number {
    const { column, row, columns, rows } = intersectWindows(window, wholeWindow(this.ground.grid));
    return this.call.lowestGroundM(column, row, columns, rows);
  }

  /** The address of the figures for two nominal frequencies, value by value in turn. */
  figuresOf({ lower, upper }: SurfaceCurves): number {
    const known = this.#figures.get(lower.figure);
    if (known) return known;
    const length = 2 * lower.figure.length;
    const address = this.call.reserve(length * Float64Array.BYTES_PER_ELEMENT) >>> 0;
    const pairs = new Float64Array(this.ground.memory.buffer, address, length);
    lower.figure.forEach((value, i) => pairs.set([value, upper.figure[i]], 2 * i));
    this.#figures.set(lower.figure, address);
    return address;
  }

  /** The functions of assembly/host.ts. */
  #plainCalculation(): object {
    return {
      plainLevelDbuvm: (column: number, row: number) => this.#signal.exactLevelDbuvm(column, row),
      plainCurveDbuvm: (distanceKm: number, h1M: number, seaShare: number, maxDbuvm: number) =>
        this.#signal.plain.curves.fieldDbuvm(distanceKm, h1M, seaShare, maxDbuvm),
      plainH1M: (column: number, row: number, hasAnyTerrain: number) =>
        (this.#side = this.#signal.plain.transmitterSide({ column, row }, hasAnyTerrain === 1)).h1M,
      plainAngleDeg: () => this.#side.angleDeg,
      curveBoundDbuvm: (distanceKm: number, h1M: number, seaShare: number) =>
        curvesUpperBoundDbuvm(this.#signal.plain.curves, distanceKm, h1M, seaShare),
    };
  }
}

/** The constants of assembly/host.ts that all threads share. */
function placesOf({ grid, elevation, sea, peaks }: SharedGround): Record<string, number> {
  const firstChunk = seaChunkIndex(sea, 0, 0);
  return {
    HEIGHTS: elevation.heightsM.subarray(elevation.origin).byteOffset,
    STRIDE: elevation.window.columns,
    MARGIN_CELLS: -elevation.window.column,
    GRID_COLUMNS: grid.columns,
    GRID_ROWS: grid.rows,
    PEAKS: peaks.values,
    PEAKS_MADE: peaks.made,
    SEA_CHUNKS: sea.chunks.subarray(firstChunk).byteOffset,
    COAST_BITS: sea.coastBits.subarray(firstChunk * SEA_CHUNK_CELLS).byteOffset,
    SEA_CHUNKS_ACROSS: sea.window.columns / SEA_CHUNK_CELLS,
  };
}
