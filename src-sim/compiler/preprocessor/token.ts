/** What the preprocessor hands to the C parser: `preprocess(request)` in preprocess.ts. */
import type { SourceLocation } from '../../source/diagnostic'
import type { FileSource } from '../../source/files'

/**
 * Keywords are identifiers here. A `number` is anything that starts like one (`0x1F`, `1.5e+3`,
 * `12ab`). A `character` or `string` keeps its quotes and prefix, and adjacent strings are not
 * joined: see escapes.ts. Digraphs arrive as the punctuators that they stand for.
 */
export type TokenKind = 'identifier' | 'number' | 'character' | 'string' | 'punctuator' | 'end'

/**
 * A token is also its own place. One from a macro's body has the place of the outermost use of a
 * macro, and one from an argument keeps the place where it was written.
 */
export interface Token extends Readonly<SourceLocation> {
  readonly kind: TokenKind
  readonly text: string
  /** The name of the outermost macro, when the token comes from a macro's body. */
  readonly macro?: string
}

export interface PreprocessRequest {
  file: string
  /** The project's files, with the library under its prefix. */
  files: FileSource
  /** Macros, as with `-D`: by name, or by `NAME(parameters)`. */
  defines: Readonly<Record<string, string>>
  /** As with `-I`. */
  includeFolders?: readonly string[]
}

export interface MacroDefinition {
  name: string
  /** Undefined for an object-like macro. The last is `...` for a variadic one. */
  parameters?: string[]
  /** The replacement, as one line. */
  body: string
  /** The name in its `#define`. Undefined for a predefined macro. */
  location?: SourceLocation
}

export interface MacroUse {
  location: SourceLocation
  definition: MacroDefinition
}

export interface Inclusion {
  /** The file's name in the `#include`. */
  location: SourceLocation
  path: string
}
