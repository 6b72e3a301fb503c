/** Expressions in lab.yaml. A mistake in one is reported at its own characters. */
import { z } from 'zod'
import { ExpressionError, type Span } from '../../debugger/expression/parser'

const ADVICE =
  "Write an expression. YAML needs single quotes around one that starts with ! or *, or holds ': '"

export const expressionField = z.union(
  [z.string().min(1, { error: ADVICE, abort: true }), z.number()],
  { error: ADVICE },
)
export type ExpressionText = z.infer<typeof expressionField>

class FieldError extends Error {
  constructor(
    readonly path: PropertyKey[],
    message: string,
    readonly span: Span | undefined,
  ) {
    super(message)
  }
}

/** Runs `compile`, and blames the field at `path` for what it rejects. */
export function inField<Compiled>(path: PropertyKey[], compile: () => Compiled): Compiled {
  try {
    return compile()
  } catch (error) {
    throw error instanceof ExpressionError ? new FieldError(path, error.message, error.span) : error
  }
}

/** For a schema's refinement, around calls of `inField`. */
export function reportMistakes(context: z.RefinementCtx, compile: () => unknown): void {
  try {
    compile()
  } catch (error) {
    if (!(error instanceof FieldError)) throw error
    const { path, message, span } = error
    context.addIssue({ code: 'custom', path, message, params: { span } })
  }
}
