export const MOST_FILE_BYTES = 128 * 1024 * 1024;
export const MOST_ROWS = 1_000_000;

/** A wrong file is usually wrong in every row, so reading stops here. */
export const MOST_FAULTS = 1000;
