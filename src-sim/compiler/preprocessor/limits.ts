/** docs/c.md states these. */
export const MAX_INCLUDE_DEPTH = 64
/** Of macro calls inside the arguments of macro calls, and of operators in an `#if`. */
export const MAX_NESTING = 200
/** Tokens made, at every level, by one use of a macro. */
export const MAX_TOKENS_PER_EXPANSION = 1_000_000
/** Tokens read and made for one `.c` file and its headers. */
export const MAX_TOKENS = 10_000_000
/** Of one program, after macros. With any more, a build would need over 1 GB. */
export const MAX_CODE_TOKENS = 1_200_000
export const MAX_STATIC_VALUES = 1_500_000
export const MAX_DECLARATIONS_AND_STRINGS = 250_000
export const MAX_FUNCTIONS = 100_000
export const MAX_DIAGNOSTICS = 100
