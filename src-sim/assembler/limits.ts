/** docs/assembly.md states these. */
export const MAX_PARENTHESIS_DEPTH = 200
export const MAX_MACRO_DEPTH = 200
export const MAX_INCLUDE_DEPTH = 64
/** A step is one statement or one operator. An instruction takes about 30. */
export const MAX_STEPS_PER_STATEMENT = 10_000_000
export const MAX_STEPS_PER_PASS = 100_000_000
/** With the kernel, as many units as a snapshot holds. */
export const MAX_SEGMENTS = 1023
export const MAX_PASSES = 12
/** Of each severity. */
export const MAX_DIAGNOSTICS = 100
