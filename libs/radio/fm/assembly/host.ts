// What the kernel imports from src/area/kernel.ts. A `usize` is an address in the memory that threads share.

/** The address of the height of cell (0, 0), the array's width in cells, and its margin around the grid. */
export declare const HEIGHTS: usize;
export declare const STRIDE: i32;
export declare const MARGIN_CELLS: i32;
export declare const GRID_COLUMNS: i32;
export declare const GRID_ROWS: i32;
export declare const PEAKS: usize;
export declare const PEAKS_READY: usize;

/** The arrays of a `Sea`, each at the chunk of cell (0, 0). */
export declare const SEA_CHUNKS: usize;
export declare const COAST_BITS: usize;
export declare const SEA_CHUNKS_ACROSS: i32;

export declare const WORKSPACE: usize;

// The kernel computes the ordinary case. For any other it calls the plain calculation of the selected signal.

export declare function plainLevelDbuvm(column: i32, row: i32): f64;

export declare function plainCurveDbuvm(distanceKm: f64, h1M: f64, seaShare: f64, maxDbuvm: f64): f64;

/** h1 of a path that lacks terrain. `plainAngleDeg` then gives its θeff1. */
export declare function plainH1M(column: i32, row: i32, hasAnyTerrain: bool): f64;
export declare function plainAngleDeg(): f64;

/** An upper bound on the curves for paths at least this long, with at most this h1 and this share of sea. */
export declare function curveBoundDbuvm(distanceKm: f64, h1M: f64, seaShare: f64): f64;
