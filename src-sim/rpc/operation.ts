import type { z } from 'zod'

/** Something a client asks for once. The schema checks every request before `run` sees it. */
export interface Command<Context, Params, Result, Input = Params, Progress = never> {
  params: z.ZodType<Params, Input>
  run(context: Context, params: Params, report: (progress: Progress) => void): Result
}

/** Something a client watches. It is read again, at most once a frame, after anything changes. */
export interface View<Context, Params, Result, Input = Params> {
  params: z.ZodType<Params, Input>
  /** `previous` is what this watcher last got. Return it to say that nothing has changed. */
  read(context: Context, params: Params, previous: unknown): Result
}

export function command<Context, Params, Result, Input, Progress = never>(
  params: z.ZodType<Params, Input>,
  run: Command<Context, Params, Result, Input, Progress>['run'],
): Command<Context, Params, Result, Input, Progress> {
  return { params, run }
}

export function view<Context, Params, Result, Input>(
  params: z.ZodType<Params, Input>,
  read: (context: Context, params: Params, previous: NoInfer<Result> | undefined) => Result,
): View<Context, Params, Result, Input> {
  return { params, read }
}

/** Both ends of a channel derive from one of these. */
export interface Contract<Context = never> {
  commands: Record<string, Command<Context, unknown, unknown, unknown, unknown>>
  views: Record<string, View<Context, unknown, unknown, unknown>>
}

export type InputOf<Operation extends { params: z.ZodType }> = z.input<Operation['params']>

export type ResultOf<Operation> = Operation extends { run(...args: never): infer Result }
  ? Awaited<Result>
  : Operation extends { read(...args: never): infer Result }
    ? Result
    : never

export type ProgressOf<Operation> = Operation extends {
  run(context: never, params: never, report: (progress: infer Progress) => void): unknown
}
  ? Progress
  : never
