import { BLOCK_AREA, type Window, cellCount, intersectWindows, wholeWindow } from '@doseg/grid';
import { NOMINAL_DISTANCES_KM, NOMINAL_HEIGHTS_M, type SurfaceCurves, curvesUpperBoundDbuvm } from '@doseg/p1546';
import { LRUCache } from 'lru-cache';
import { SEA_CHUNK_CELLS, SIGNAL_SLOTS, Slot } from '../../assembly/constants';
import { KERNEL_WASM } from '../generated/kernel-wasm';
import { seaChunkIndex } from '../point/sea';
import type { GridPlace } from '../point/transmitter';
import type { TransmitterSide } from '../point/transmitter-side';
import { IdCache } from './id-cache';
import type { KernelExports } from './kernel-exports';
import { transmitterSideWindow } from './read-windows';
import { type SharedGround, reserveWorkspace } from './shared-ground';
import type { Signal } from './signal';
import { type Module, WebAssembly } from './web-assembly';

interface Surroundings {
  readonly isComplete: boolean;
  /** Infinity when there is no terrain. */
  readonly lowestM: number;
}

let compiled: Module | undefined;

/** One thread's instance of the kernel in assembly/, over one dataset. Its caches never change a result. */
export class Kernel {
  readonly wasm: KernelExports;
  /** The arrays of assembly/block-state.ts. */
  readonly cells: Record<'offsets' | 'sources', Uint16Array> & {
    levelsDbuvm: Float32Array;
    exactLevelsDbuvm: Float64Array;
  };
  /** The keys of its radial caches. */
  readonly siteIds = new IdCache();
  readonly antennaIds = new IdCache();

  readonly #record: Float64Array;
  readonly #figures = new Map<Float64Array, number>();
  readonly #surroundings = new LRUCache<string, Surroundings>({ max: 20_000 });

  #signal!: Signal;
  #side!: TransmitterSide;

  constructor(readonly ground: SharedGround) {
    const { memory } = ground;
    const WORKSPACE = reserveWorkspace(ground);
    const host = { ...sharedImports(ground), WORKSPACE, ...this.#plainCalculation() };
    compiled ??= new WebAssembly.Module(KERNEL_WASM);
    const wasm = new WebAssembly.Instance(compiled, { env: { memory }, host }).exports as KernelExports;
    this.wasm = wasm;
    this.#record = new Float64Array(memory.buffer, wasm.SIGNAL.value >>> 0, SIGNAL_SLOTS);
    this.cells = {
      offsets: new Uint16Array(memory.buffer, wasm.OFFSETS.value >>> 0, BLOCK_AREA),
      sources: new Uint16Array(memory.buffer, wasm.SOURCES.value >>> 0, BLOCK_AREA),
      levelsDbuvm: new Float32Array(memory.buffer, wasm.LEVELS_DBUVM.value >>> 0, BLOCK_AREA),
      exactLevelsDbuvm: new Float64Array(memory.buffer, wasm.EXACT_LEVELS_DBUVM.value >>> 0, BLOCK_AREA),
    };
    for (const distanceKm of NOMINAL_DISTANCES_KM) wasm.addNominalDistance(distanceKm);
    for (const heightM of NOMINAL_HEIGHTS_M) wasm.addNominalHeight(heightM);
  }

  /** Selects the signal for the calls that follow, which must be about cells whose ground is at least `lowestCellM`. */
  select(signal: Signal, lowestCellM: number): void {
    this.#signal = signal;
    this.#record.set(signal.record);
    this.#record[Slot.H1BoundM] = signal.greatestH1M(lowestCellM);
    this.wasm.setClearanceFrequency();
  }

  /** Whether the transmitter's side of a path to some cell of the window lacks terrain. */
  lacksTerrainTowards({ x, y }: GridPlace, window: Window): boolean {
    if (this.surroundingsOf({ x, y }, window).isComplete) return false;
    this.#record[Slot.SiteId] = this.siteIds.of(x, y);
    this.#record[Slot.X] = x;
    this.#record[Slot.Y] = y;
    this.#record[Slot.MayLackTerrain] = 1;
    return this.wasm.lacksTerrainTowards(window.column, window.row, window.columns, window.rows) === 1;
  }

  /** The ground around a site, as far as paths to a window read it. A site is asked about for many stations, so this is cached. */
  surroundingsOf(site: GridPlace, towards: Window): Surroundings {
    const window = transmitterSideWindow(towards, site);
    const { column, row, columns, rows } = window;
    const key = `${column},${row},${columns},${rows}`;
    const isOnGrid = cellCount(intersectWindows(window, wholeWindow(this.ground.grid))) === cellCount(window);
    const surroundings = this.#surroundings.get(key) ?? {
      isComplete: isOnGrid && this.wasm.isComplete(column, row, columns, rows) === 1,
      lowestM: this.#lowestGroundM(window),
    };
    this.#surroundings.set(key, surroundings);
    return surroundings;
  }

  /** Infinity when the window has no terrain. */
  #lowestGroundM(window: Window): number {
    const { column, row, columns, rows } = intersectWindows(window, wholeWindow(this.ground.grid));
    return this.wasm.lowestGroundM(column, row, columns, rows);
  }

  /** The address of the figures for two nominal frequencies, interleaved. */
  figuresOf({ lower, upper }: SurfaceCurves): number {
    const cached = this.#figures.get(lower.figure);
    if (cached) return cached;
    const length = 2 * lower.figure.length;
    const address = this.wasm.reserve(length * Float64Array.BYTES_PER_ELEMENT) >>> 0;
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
      plainH1M: (column: number, row: number, hasAnyTerrain: number) => {
        this.#side = this.#signal.plain.transmitterSide({ column, row }, hasAnyTerrain === 1);
        return this.#side.h1M;
      },
      plainAngleDeg: () => this.#side.angleDeg,
      curveBoundDbuvm: (distanceKm: number, h1M: number, seaShare: number) =>
        curvesUpperBoundDbuvm(this.#signal.plain.curves, distanceKm, h1M, seaShare),
    };
  }
}

/** The constants of assembly/host.ts that all threads share. */
function sharedImports({ grid, elevation, sea, peaks }: SharedGround): Record<string, number> {
  const firstChunk = seaChunkIndex(sea, 0, 0);
  return {
    HEIGHTS: elevation.heightsM.subarray(elevation.origin).byteOffset,
    STRIDE: elevation.window.columns,
    MARGIN_CELLS: -elevation.window.column,
    GRID_COLUMNS: grid.columns,
    GRID_ROWS: grid.rows,
    PEAKS: peaks.values,
    PEAKS_READY: peaks.readyFlags,
    SEA_CHUNKS: sea.chunks.subarray(firstChunk).byteOffset,
    COAST_BITS: sea.coastBits.subarray(firstChunk * SEA_CHUNK_CELLS).byteOffset,
    SEA_CHUNKS_ACROSS: sea.window.columns / SEA_CHUNK_CELLS,
  };
}
