// A raster of counts has a byte a cell: how many programmes cover it, or how many stations of one programme.

/** Stands for that many or more. */
export const MOST_COUNTED = 254;
/** Outside the territory, or without terrain. */
export const NOT_COUNTED = 255;
