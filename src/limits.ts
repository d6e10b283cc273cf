/** The largest file, or stream, that is read. */
export const MAX_FILE_BYTES = 16 * 1024 * 1024;

/** How deep containers, and the values of a settings file, may nest. */
export const MAX_DEPTH = 100;

/** A longer line is shown as plain text: patterns that backtrack would be slow on it. */
export const MAX_STYLED_LINE = 2000;

/** Each line costs a few hundred bytes however short it is, so a file's size alone bounds too little. */
export const MAX_LINES = 500_000;
