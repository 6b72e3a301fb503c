/** The program's `.tcheckoff` or `.pcheckoff` passes at the end of the run, and is the lab's own. */
import { z } from 'zod'
import { checkoffOf } from '../../machine/checkoff'
import { CHECKS, isUnder } from '../format/lab-folder'
import { checkKind } from './check-kind'

const schema = z.strictObject({
  kind: z.literal('checkoff'),
  checksum: z
    .int()
    .refine(
      (sum) => sum !== 0,
      'A sum of 0 is never compared, so it cannot show that .verify is unchanged',
    )
    .optional()
    .describe("The directive's sum. Needed unless the directive is in a file under checks/."),
})

export const checkoff = checkKind(schema, ({ checksum }, trial) => {
  const { program } = trial
  const { machine } = trial.recording({ mustFinish: true })
  const result = checkoffOf(program, machine)
  if (!result || !program.checkoff)
    return { message: 'The program has no `.tcheckoff` or `.pcheckoff`.', cycle: 0 }

  const { at, checksum: found } = program.checkoff
  const isLabs = checksum === undefined ? isUnder(CHECKS, at.file) : (found | 0) === (checksum | 0)
  if (isLabs) return result.passed ? undefined : { message: result.message, cycle: machine.cycles }
  const difference =
    checksum === undefined
      ? "is not in one of the lab's own files"
      : `has the sum ${found | 0}, and the lab's has ${checksum | 0}`
  const message = `The check-off at ${at.file}:${at.line} ${difference}. Use the lab's check-off unchanged.`
  return { message, cycle: 0 }
})
