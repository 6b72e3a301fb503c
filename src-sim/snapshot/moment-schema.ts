/** A run that arrives whole and not as a file, such as a grader's counterexample. */
import { z } from 'zod'
import type { TimedInput } from '../machine/inputs'
import { programSchema } from './program-schema'
import { inputsSchema } from './state-schema'

export const bytesSchema = z.custom<Uint8Array>(
  (value) => value instanceof Uint8Array,
  'expected bytes',
)

export const momentSchema = z
  .object({
    program: programSchema
      .extend({ image: bytesSchema })
      .refine(
        ({ image, config }) => image.length <= config.memoryBytes,
        'it does not fit in memory',
      ),
    inputs: z.array(z.custom<TimedInput>()),
    cycle: z.int().min(0),
  })
  .superRefine(({ program, inputs }, context) => {
    const issues = inputsSchema(program.config).safeParse(inputs).error?.issues ?? []
    for (const { path, message } of issues) {
      context.addIssue({ code: 'custom', path: ['inputs', ...path], message })
    }
  })
