/** A closed ring through points given as x and y in turn, in hundreds of metres. */
export const ring = (...cells) => Float64Array.from([...cells, cells[0], cells[1]], (cell) => 100 * cell);

export const box = (west, south, east, north) => ring(west, south, east, south, east, north, west, north);
