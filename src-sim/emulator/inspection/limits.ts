/** The most words that a view of memory holds. */
export const MAX_ROWS = 200
