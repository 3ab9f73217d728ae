export const MAX_REGISTER_BYTES = 64 * 2 ** 20;
export const MAX_UNPACKED_BYTES = 256 * 2 ** 20;
export const MAX_XML_DEPTH = 256;
export const MAX_WORKBOOK_HEAP_MIB = 2048;
export const MAX_WORKBOOK_SECONDS = 120;
export const MAX_REGISTER_ROWS = 200_000;
/** Empty ones too: each takes memory, however short. */
export const MAX_LINES = 10_000_000;
export const MAX_COLUMNS = 4096;
/** Rows times columns: a few bytes can describe a large table. */
export const MAX_CELLS = 30_000_000;
export const MAX_PATTERN_FILE_BYTES = 2 ** 20;
/** Reading stops here: so many faults have a common cause. */
export const MAX_FAULTS = 5000;
