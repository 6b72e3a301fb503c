/** docs/c.md states these. */

/** Parentheses, blocks, declarators and initialisers inside one another. */
export const MAX_NESTING = 200
/** Operators that feed one another, as in `a + b + c + …`. Both limits at once must fit the stack. */
export const MAX_EXPRESSION_HEIGHT = 500
/** No object can be larger than the largest memory. */
export const MAX_OBJECT_BYTES = 64 << 20
/** Values that `[first ... last] =` designators may add to one file. */
export const MAX_REPEATED_VALUES = 1 << 20
/** In one program. With any more, a build would need over 1 GB. */
export const MAX_INSTRUCTIONS = 2_000_000
/** Of each severity, in one file. */
export const MAX_DIAGNOSTICS = 100
