// The cells of one patch that one source is being computed for, as a column a quantity. Each stage of the calculation is
// a short loop over these columns: numbers then never leave the processor's registers for the heap, as they would between
// functions called once a cell. A thread has one batch, since it computes one source at a time.

export const BATCH_CELLS = 256;

const numbers = (): Float64Array => new Float64Array(BATCH_CELLS);

/** The columns that the scan reads lie together, in the order that assembly/scan.ts expects. */
export const SCAN_COLUMNS = new Float64Array(8 * BATCH_CELLS);
const scanned = (place: number): Float64Array => SCAN_COLUMNS.subarray(place * BATCH_CELLS, (place + 1) * BATCH_CELLS);
const scannedIntegers = (place: number): Int32Array =>
  new Int32Array(SCAN_COLUMNS.buffer, scanned(place).byteOffset, BATCH_CELLS);

// What is asked: the cells, their ground, and the level below which each is not needed.
export const offsets = new Uint16Array(BATCH_CELLS);
export const columns = scannedIntegers(0);
export const rows = scannedIntegers(1);
export const groundM = scanned(2);
export const floorDbuvm = numbers();

// The path: a unit vector from the transmitter, its length in 100 m steps, and its bearing among the radials.
export const east = scanned(3);
export const south = scanned(4);
export const steps = scanned(5);
export const bearing = numbers();

// The transmitter's side: h1, θeff1 and the share of sea.
export const h1M = numbers();
export const transmitterAngleDeg = numbers();
export const seaShare = numbers();

// For 1 kW, before the receiver's terrain: Emax, the curves, and the troposcatter floor at a scatter angle of 0.
export const maxDbuvm = numbers();
export const curveDbuvm = numbers();
export const scatterDbuvm = numbers();
/** The slope correction, with the receiver's height gain. */
export const heightsDb = numbers();
/** The power, the pattern and the source's offset. */
export const gainDb = numbers();

/** In metres a step. Before the scan, the least slope that is needed exactly; after it, the steepest found. */
export const slope = scanned(7);
/** A slope above this puts the cell below its floor, so its scan may stop. */
export const slopeLimit = scanned(6);

/** The answer. Where it is below the floor, it is any value below the floor. */
export const levelDbuvm = numbers();
