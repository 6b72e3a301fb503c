/** Brings the sections of a version 1 snapshot up to date. */
import { z } from 'zod'
import { kernelVariables } from '../processes/kernel/variables'
import type { Program } from '../project/program'
import { programSchema } from './program-schema'

/** It kept the address of the variable that names the running process, and not what was declared. */
export const programSchemaOfVersion1 = programSchema
  .omit({ declared: true })
  .extend({ processLocator: z.object({ address: z.int().optional() }) })
  .transform(({ processLocator, ...program }): Omit<Program, 'image'> => {
    const variable = kernelVariables(program.debug).find(
      ({ address }) => address === processLocator.address,
    )

    return { ...program, declared: variable ? { currentProcess: variable.name } : {} }
  })
