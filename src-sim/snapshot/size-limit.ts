/** Apart from the format, so that whoever only reads the file need not load its decoder. */
export const MAX_SNAPSHOT_BYTES = 192 * 2 ** 20
